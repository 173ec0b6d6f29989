package org.packwright.core;

import java.util.List;

/**
 * A tree decomposition of a graph on an instance's items, which are numbered from 0.
 *
 * @param edges the tree's edges, as pairs of positions in {@code bags}
 */
public record Decomposition(List<List<Integer>> bags, List<List<Integer>> edges) {
  public int width() {
    return bags.stream().mapToInt(List::size).max().orElse(0) - 1;
  }
}
