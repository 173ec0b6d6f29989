package org.packwright.problem.knapsack;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import org.packwright.core.Numbers;
import org.packwright.core.Search;

/**
 * Bounds a knapsack by the number of items in a solution (Martello and Toth, 1997). The linear
 * relaxation takes a fractional number of items, b and a bit; a real solution takes at most b or at
 * least b + 1. Each case is relaxed with a Lagrangian price on an item. Any price gives a true
 * bound, and bisection seeks the best integer one. This closes the strongly correlated classes.
 */
final class CardinalityBound {
  private final Candidates items;
  private final Search<?> search;

  CardinalityBound(Candidates items, Search<?> search) {
    this.items = items;
    this.search = search;
  }

  /**
   * A bound on the solutions that beat {@code best}, given the number of items in the greedy
   * prefix.
   */
  long around(int count, long best) {
    long bound = best;
    if (sumOfSmallest(items.weights, count + 1) <= items.capacity) {
      bound = minimise(count + 1, 1, bound);
    }
    long total = Arrays.stream(items.values).sum();
    if (total - sumOfSmallest(items.values, items.size() - count) > bound) {
      bound = minimise(count, -1, bound);
    }
    return bound;
  }

  private static long sumOfSmallest(long[] numbers, int count) {
    long[] sorted = numbers.clone();
    LongArrays.radixSort(sorted);
    return Arrays.stream(sorted, 0, count).sum();
  }

  /**
   * The least bound found, but no less than {@code enough}, when each item earns (sign 1) or pays
   * (sign −1) a price and {@code count} prices are settled in return.
   */
  private long minimise(int count, int sign, long enough) {
    long largest = Arrays.stream(items.values).max().orElse(0);
    long low = 0;
    // The cap keeps every total below 2^63.
    long high =
        Math.min(
            (Numbers.MAX_TOTAL - 1) / items.size(),
            sign < 0 ? largest : Numbers.saturatedProduct(largest, 16));
    long least = Long.MAX_VALUE;
    long[] priced = new long[items.size()];
    while (low <= high && least > enough) {
      search.checkpoint();
      long price = (low + high) >>> 1;
      for (int i = 0; i < priced.length; i++) {
        priced[i] = Math.max(0, items.values[i] + sign * price);
      }
      EfficiencyOrder relaxed = new EfficiencyOrder(items.weights, priced, items.capacity);
      least = Math.min(least, relaxed.dantzigBound() - sign * price * count);
      int taken = 0;
      for (int i = 0; i < relaxed.breakAt; i++) {
        taken += relaxed.values[i] > 0 ? 1 : 0;
      }
      if (sign > 0 ? taken < count : taken >= count) {
        low = price + 1;
      } else {
        high = price - 1;
      }
    }
    return Math.max(least, enough);
  }
}
