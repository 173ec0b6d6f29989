package org.packwright.problem.conflict.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;

/** An order for a search. The first items lead the cliques, and the last are branched on. */
enum ItemOrder {
  EFFICIENT_FIRST,
  EFFICIENT_LAST,
  VALUABLE_FIRST,
  /** The last also have many conflicts, so that taking one leaves few items. */
  VALUABLE_LAST;

  private static final double WEIGHT_OF_CONFLICTS = 6;

  /** The open items in this order. */
  int[] of(ConflictGraph graph, long[] open) {
    int[] items = BitSet.valueOf(open).stream().toArray();
    double[] keys = new double[graph.size];
    for (int item : items) {
      double value = (double) graph.values[item];
      keys[item] =
          switch (this) {
            case EFFICIENT_FIRST -> (double) graph.weights[item] / value;
            case EFFICIENT_LAST -> -(double) graph.weights[item] / value;
            case VALUABLE_FIRST -> -value;
            case VALUABLE_LAST ->
                Math.log(value)
                    - WEIGHT_OF_CONFLICTS
                        * Math.log(ConflictGraph.count(graph.compatible(item, open)));
          };
    }
    IntArrays.stableSort(items, (a, b) -> Double.compare(keys[a], keys[b]));
    return items;
  }
}
