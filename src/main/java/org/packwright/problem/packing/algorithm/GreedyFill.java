package org.packwright.problem.packing.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.core.Search;

/**
 * Completes a packing bin by bin, each with the first copies in order that fit, and repeats each
 * layout as often as it can. With the bulkiest first, that is first-fit decreasing; the multiple
 * knapsack takes the most valuable for their bulk first.
 */
final class GreedyFill {
  /** For each bin, the best of this many types is taken. */
  private static final int TYPES_TRIED = 16;

  private final Stock stock;
  private final Search<?> search;
  private final int[] order;

  GreedyFill(Stock stock, Search<?> search) {
    this.stock = stock;
    this.search = search;
    order = IntStream.range(0, stock.kinds).toArray();
    if (!stock.placesAll()) {
      IntArrays.stableSort(
          order,
          (a, b) ->
              Double.compare(
                  stock.bulk[a] / (double) stock.values[a],
                  stock.bulk[b] / (double) stock.values[b]));
    }
  }

  Remainder complete(Remainder start) {
    long[] left = start.demand.clone();
    long[] bins = start.most.clone();
    BitSet open = new BitSet();
    IntStream.range(0, order.length).filter(place -> left[order[place]] > 0).forEach(open::set);
    List<Filling> fillings = new ArrayList<>();
    for (Optional<Layout> next = choose(open, left, bins);
        next.isPresent();
        next = choose(open, left, bins)) {
      Layout layout = next.get();
      long times = Math.min(bins[layout.type()], layout.repeats(left));
      layout.addTo(left, -times);
      bins[layout.type()] -= times;
      fillings.add(new Filling(layout, times));
    }
    return start.after(fillings);
  }

  /** The layout that costs least for its bulk. A type that takes nothing is struck off. */
  private Optional<Layout> choose(BitSet open, long[] left, long[] bins) {
    search.checkpoint();
    List<Layout> tried = new ArrayList<>();
    for (int type = 0;
        type < stock.types && tried.size() < (stock.placesAll() ? TYPES_TRIED : 1);
        type++) {
      Layout layout = bins[type] == 0 ? Layout.empty(type) : fill(type, open, left);
      if (layout.size() == 0) {
        bins[type] = 0;
      } else {
        tried.add(layout);
      }
    }
    return tried.stream()
        .min(
            Comparator.comparingDouble(
                layout ->
                    (double) stock.costs[layout.type()]
                        / (layout.bulk(stock) + Double.MIN_NORMAL)));
  }

  private Layout fill(int type, BitSet open, long[] left) {
    OpenBin bin = new OpenBin(stock, type);
    IntList kinds = new IntArrayList();
    LongList copies = new LongArrayList();
    for (int place = open.nextSetBit(0); place >= 0; place = open.nextSetBit(place + 1)) {
      int kind = order[place];
      long taken = bin.takes(kind, left[kind]);
      if (taken > 0) {
        bin.add(kind, taken);
        kinds.add(kind);
        copies.add(taken);
      } else if (left[kind] == 0) {
        open.clear(place);
      } else if (stock.placesAll()) {
        place = lastTooBulky(place, stock.bulk(bin.room));
      }
    }
    return Layout.of(type, kinds.toIntArray(), copies.toLongArray());
  }

  private int lastTooBulky(int from, double room) {
    int low = from;
    for (int high = order.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (stock.bulk[middle] > room) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
