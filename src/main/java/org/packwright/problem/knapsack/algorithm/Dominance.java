package org.packwright.problem.knapsack.algorithm;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.packwright.core.Search;

/**
 * Removes items by dominance. An item that is no heavier and no less valuable than another can
 * replace it, so some optimum that holds an item holds all that dominate it. If those do not fit
 * together, the item is not needed. Time O(n log n).
 */
final class Dominance {
  private Dominance() {}

  static Candidates undominated(Candidates items, Search<?> search) {
    int size = items.size();
    long[] lossOfValue = Arrays.stream(items.values).map(value -> -value).toArray();
    // Ties keep this order, so of two equal items only one dominates the other.
    int[] lightFirst = IntStream.range(0, size).toArray();
    LongArrays.radixSortIndirect(lightFirst, items.weights, lossOfValue, true);
    search.checkpoint();
    long[] ranks = lossOfValue.clone();
    LongArrays.radixSort(ranks);
    // A Fenwick tree of the weights seen so far, by falling value.
    long[] tree = new long[size + 1];
    BitSet needed = new BitSet(size);
    for (int item : lightFirst) {
      int rank = Arrays.binarySearch(ranks, lossOfValue[item]) + 1;
      for (int node = rank; node <= size; node += node & -node) {
        tree[node] += items.weights[item];
      }
      long withDominators = 0;
      for (int node = rank; node > 0; node -= node & -node) {
        withDominators += tree[node];
      }
      needed.set(item, withDominators <= items.capacity);
    }
    return items.filter(needed::get);
  }
}
