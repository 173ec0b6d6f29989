package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.core.Search;

/**
 * A heaviest matching in a sparse bipartite graph whose gains are small integers, by the
 * primal-dual method. Each level of gain costs one largest matching on the tight edges, so millions
 * of edges take a second, where JGraphT's matchings search once for each vertex.
 */
public final class HeaviestMatching {
  private final int[][] partners;
  private final int[][] gains;
  private final int[] rowOf;
  private final int[] columnOf;
  private final int[] rowPrices;
  private final int[] columnPrices;
  private final boolean[] reached;
  // The depth-first search: its rows, and how far each has got among its tight edges.
  private final IntArrayList path = new IntArrayList();
  private final int[] cursors;

  private HeaviestMatching(int[][] partners, int[][] gains) {
    int size = partners.length;
    this.partners = partners;
    this.gains = gains;
    rowOf = new int[size];
    columnOf = new int[size];
    rowPrices = new int[size];
    columnPrices = new int[size];
    reached = new boolean[size];
    cursors = new int[size];
    Arrays.fill(rowOf, -1);
    Arrays.fill(columnOf, -1);
  }

  /**
   * For each row its column, or −1. There are as many columns as rows.
   *
   * @param partners for each row, the columns that it has an edge to, the preferred first
   * @param gains the positive gains of those edges
   */
  public static int[] of(int[][] partners, int[][] gains, Search<?> search) {
    HeaviestMatching matching = new HeaviestMatching(partners, gains);
    int top = Arrays.stream(gains).flatMapToInt(Arrays::stream).max().orElse(0);
    Arrays.fill(matching.rowPrices, top);
    for (int level = top; level > 0; level--) {
      int[][] tight =
          IntStream.range(0, gains.length).mapToObj(matching::tight).toArray(int[][]::new);
      do {
        search.checkpoint();
      } while (matching.augmentAll(tight));
      matching.lowerReachedRows();
    }
    return matching.columnOf;
  }

  private int[] tight(int row) {
    IntArrayList tight = new IntArrayList();
    for (int edge = 0; edge < partners[row].length; edge++) {
      if (rowPrices[row] + columnPrices[partners[row][edge]] == gains[row][edge]) {
        tight.add(partners[row][edge]);
      }
    }
    return tight.toIntArray();
  }

  /**
   * Searches from each free row, through each column at most once, and tells if any found a match.
   */
  private boolean augmentAll(int[][] tight) {
    Arrays.fill(reached, false);
    Arrays.fill(cursors, 0);
    boolean grew = false;
    for (int row = 0; row < tight.length; row++) {
      grew |= columnOf[row] < 0 && augment(row, tight);
    }
    return grew;
  }

  private boolean augment(int start, int[][] tight) {
    path.add(start);
    while (!path.isEmpty()) {
      int row = path.topInt();
      int free = cursors[row] == 0 ? firstFree(tight[row]) : -1;
      if (free >= 0) {
        shiftPathTo(free);
        return true;
      }
      if (cursors[row] == tight[row].length) {
        path.popInt();
        continue;
      }
      int column = tight[row][cursors[row]++];
      if (!reached[column]) {
        reached[column] = true;
        path.add(rowOf[column]);
      }
    }
    return false;
  }

  private int firstFree(int[] columns) {
    for (int column : columns) {
      if (rowOf[column] < 0) {
        return column;
      }
    }
    return -1;
  }

  private void shiftPathTo(int free) {
    reached[free] = true;
    for (int column = free; !path.isEmpty(); ) {
      int row = path.popInt();
      int given = columnOf[row];
      columnOf[row] = column;
      rowOf[column] = row;
      column = given;
    }
  }

  private void lowerReachedRows() {
    for (int at = 0; at < reached.length; at++) {
      rowPrices[at] -= columnOf[at] < 0 || reached[columnOf[at]] ? 1 : 0;
      columnPrices[at] += reached[at] ? 1 : 0;
    }
  }
}
