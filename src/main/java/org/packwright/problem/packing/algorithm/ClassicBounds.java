package org.packwright.problem.packing.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * The bounds that need no search, each as prices: the total size in each resource, Martello and
 * Toth's L2 (1990), the items of which no two share a bin, and an item that fits none. For the
 * multiple knapsack, the first is Dantzig's bound on all the bins as one.
 */
final class ClassicBounds {
  private final Stock stock;
  private final BestPacking best;
  private final Remainder all;

  private ClassicBounds(BestPacking best) {
    this.best = best;
    stock = best.stock;
    all = new Remainder(stock);
  }

  static void tighten(BestPacking best) {
    ClassicBounds bounds = new ClassicBounds(best);
    IntStream.range(0, best.stock.resources).forEach(bounds::ofResource);
    if (best.stock.placesAll()) {
      bounds.ofGroups();
      bounds.ofMisfits();
    }
  }

  private void price(IntToLongFunction price, IntToLongFunction ceiling, double rate) {
    best.search.checkpoint();
    best.tighten(
        best.roundedUp(
            new PriceBound(
                    stock,
                    all,
                    IntStream.range(0, stock.kinds).mapToLong(price).toArray(),
                    IntStream.range(0, stock.types).mapToLong(ceiling).toArray(),
                    rate)
                .least(all)));
  }

  private void ofResource(int resource) {
    IntToLongFunction size = kind -> stock.sizes[kind][resource];
    IntToLongFunction capacity = type -> stock.capacities[type][resource];
    price(size, capacity, stock.placesAll() ? 0 : breakRate(size, capacity));
    if (stock.placesAll()) {
      long largest = IntStream.range(0, stock.types).mapToLong(capacity).max().orElse(0);
      long small = bestThreshold(size, largest);
      price(
          kind ->
              size.applyAsLong(kind) > largest - small
                  ? largest
                  : size.applyAsLong(kind) < small ? 0 : size.applyAsLong(kind),
          type ->
              capacity.applyAsLong(type) > largest - small ? largest : capacity.applyAsLong(type),
          0);
      price(
          kind -> size.applyAsLong(kind) > largest / 2 ? 1 : 0,
          type -> capacity.applyAsLong(type) > largest / 2 ? 1 : 0,
          0);
    }
  }

  /** The value for its size of the first kind that the bins together have no room for. */
  private double breakRate(IntToLongFunction size, IntToLongFunction capacity) {
    double room =
        IntStream.range(0, stock.types)
            .mapToDouble(type -> (double) capacity.applyAsLong(type) * (double) stock.supply[type])
            .sum();
    IntToDoubleFunction rate =
        kind -> (double) stock.values[kind] / (double) size.applyAsLong(kind);
    for (int kind :
        IntStream.range(0, stock.kinds)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -rate.applyAsDouble(each)))
            .toList()) {
      room -= (double) (size.applyAsLong(kind) * stock.demand[kind]);
      if (room < 0) {
        return rate.applyAsDouble(kind);
      }
    }
    return 0;
  }

  /**
   * The size below which items are best ignored, so that those which leave less room count as a
   * whole bin.
   */
  private long bestThreshold(IntToLongFunction size, long capacity) {
    int[] order = IntStream.range(0, stock.kinds).toArray();
    IntArrays.unstableSort(order, (a, b) -> Long.compare(size.applyAsLong(a), size.applyAsLong(b)));
    long threshold = 0;
    double gain = 0;
    double highest = 0;
    for (int low = 0, high = order.length - 1;
        low < high && size.applyAsLong(order[low]) <= capacity / 2;
        low++) {
      long small = size.applyAsLong(order[low]);
      for (; size.applyAsLong(order[high]) > capacity - small; high--) {
        gain +=
            (double) (capacity - size.applyAsLong(order[high]))
                * (double) stock.demand[order[high]];
      }
      threshold = gain > highest ? small : threshold;
      highest = Math.max(highest, gain);
      gain -= (double) (small * stock.demand[order[low]]);
    }
    return threshold;
  }

  private void ofGroups() {
    long[] copies = new long[stock.groupCount];
    IntStream.range(0, stock.kinds)
        .forEach(
            kind ->
                IntStream.of(stock.groups[kind])
                    .forEach(group -> copies[group] += stock.demand[kind]));
    IntStream.range(0, copies.length)
        .reduce((a, b) -> copies[b] > copies[a] ? b : a)
        .ifPresent(
            largest ->
                price(
                    kind -> Arrays.binarySearch(stock.groups[kind], largest) < 0 ? 0 : 1,
                    type -> 1,
                    0));
  }

  private void ofMisfits() {
    List<OpenBin> empty =
        IntStream.range(0, stock.types).mapToObj(type -> new OpenBin(stock, type)).toList();
    price(kind -> empty.stream().anyMatch(bin -> bin.takes(kind, 1) > 0) ? 0 : 1, type -> 0, 0);
  }
}
