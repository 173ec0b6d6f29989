package org.packwright.problem.packing.algorithm;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A partial packing: the bins that are filled, the copies that are left, and how many more bins of
 * each type are to be used. Immutable.
 */
final class Remainder {
  final long[] demand;
  final long[] fewest;
  final long[] most;

  /** The cost of the filled bins, and the value of the copies that were given up. */
  final long spent;

  private final Stock stock;
  private final @Nullable Remainder parent;
  private final List<Filling> added;

  Remainder(Stock stock) {
    this(stock, stock.demand, new long[stock.types], stock.supply, 0, null, List.of());
  }

  private Remainder(
      Stock stock,
      long[] demand,
      long[] fewest,
      long[] most,
      long spent,
      @Nullable Remainder parent,
      List<Filling> added) {
    this.stock = stock;
    this.demand = demand;
    this.fewest = fewest;
    this.most = most;
    this.spent = spent;
    this.parent = parent;
    this.added = added;
  }

  /** Fills these bins in turn, as far as the copies and the bins last. */
  Remainder after(List<Filling> fillings) {
    long[] newDemand = demand.clone();
    long[] newFewest = fewest.clone();
    long[] newMost = most.clone();
    long cost = spent;
    List<Filling> made = new ArrayList<>();
    for (Filling filling : fillings) {
      Layout layout = filling.layout();
      int type = layout.type();
      long times = Math.min(filling.times(), Math.min(newMost[type], layout.repeats(newDemand)));
      if (times > 0 && layout.size() > 0) {
        layout.addTo(newDemand, -times);
        newFewest[type] = Math.max(0, newFewest[type] - times);
        newMost[type] -= times;
        cost += times * stock.costs[type];
        made.add(new Filling(layout, times));
      }
    }
    return made.isEmpty()
        ? this
        : new Remainder(stock, newDemand, newFewest, newMost, cost, this, made);
  }

  Remainder after(Layout layout) {
    return after(List.of(new Filling(layout, 1)));
  }

  /** Gives up the copies of a kind that are left. */
  Remainder without(int kind) {
    long[] newDemand = demand.clone();
    newDemand[kind] = 0;
    return new Remainder(
        stock, newDemand, fewest, most, spent + demand[kind] * stock.values[kind], this, List.of());
  }

  Remainder using(int type, long atLeast, long atMost) {
    long[] newFewest = fewest.clone();
    long[] newMost = most.clone();
    newFewest[type] = atLeast;
    newMost[type] = atMost;
    return new Remainder(stock, demand, newFewest, newMost, spent, this, List.of());
  }

  /** The kinds of which copies are left. */
  int[] kinds() {
    return IntStream.range(0, demand.length).filter(kind -> demand[kind] > 0).toArray();
  }

  /** Whether nothing is decided yet. */
  boolean isWhole() {
    return parent == null;
  }

  boolean isEmpty() {
    return LongStream.of(demand).allMatch(left -> left == 0);
  }

  List<Filling> fillings() {
    Deque<List<Filling>> parts = new ArrayDeque<>();
    for (Remainder step = this; step != null; step = step.parent) {
      parts.addFirst(step.added);
    }
    return parts.stream().flatMap(List::stream).toList();
  }

  /** Equal for two remainders that pose the same problem. */
  LongList key() {
    return LongArrayList.toList(Stream.of(demand, fewest, most).flatMapToLong(LongStream::of));
  }
}
