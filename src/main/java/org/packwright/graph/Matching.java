package org.packwright.graph;

import java.util.Arrays;

/**
 * A cheapest perfect matching, by the Hungarian method in O(n³). It runs for each state of a
 * search, where building a JGraphT graph would cost more than the matching.
 */
public final class Matching {
  private Matching() {}

  /** For each column of a square matrix, its row. */
  public static int[] cheapest(int[][] costs) {
    int size = costs.length;
    int[] rowPrices = new int[size];
    // The extra column stands for the row that is being added.
    int[] columnPrices = new int[size + 1];
    int[] rowOf = new int[size + 1];
    int[] slack = new int[size + 1];
    int[] cameFrom = new int[size + 1];
    boolean[] reached = new boolean[size + 1];
    Arrays.fill(rowOf, -1);
    for (int row = 0; row < size; row++) {
      Arrays.fill(slack, Integer.MAX_VALUE);
      Arrays.fill(reached, false);
      int column = size;
      rowOf[column] = row;
      while (rowOf[column] >= 0) {
        reached[column] = true;
        int nearest = -1;
        for (int other = 0; other < size; other++) {
          if (!reached[other]) {
            int reduced =
                costs[rowOf[column]][other] - rowPrices[rowOf[column]] - columnPrices[other];
            if (reduced < slack[other]) {
              slack[other] = reduced;
              cameFrom[other] = column;
            }
            nearest = nearest < 0 || slack[other] < slack[nearest] ? other : nearest;
          }
        }
        int step = slack[nearest];
        for (int other = 0; other <= size; other++) {
          if (reached[other]) {
            rowPrices[rowOf[other]] += step;
            columnPrices[other] -= step;
          } else {
            slack[other] -= step;
          }
        }
        column = nearest;
      }
      for (; column != size; column = cameFrom[column]) {
        rowOf[column] = rowOf[cameFrom[column]];
      }
    }
    return Arrays.copyOf(rowOf, size);
  }

  /** The cost of a cheapest matching. */
  public static int leastCost(int[][] costs) {
    int[] rowOf = cheapest(costs);
    int total = 0;
    for (int column = 0; column < rowOf.length; column++) {
      total += costs[rowOf[column]][column];
    }
    return total;
  }
}
