package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The strong components of a graph, by Tarjan's algorithm with a stack of its own. Of JGraphT's
 * two, one overflows the call stack on a long cycle, and the other spends most of its time on
 * objects.
 */
public final class StrongComponents {
  private static final int OPEN = -1;

  private final Adjacency graph;
  private final int[] components;
  // From 1, in the order of first visits; 0 before that.
  private final int[] visits;
  private final int[] lowest;
  private final int[] cursors;
  private final IntArrayList path = new IntArrayList();
  private final IntArrayList unassigned = new IntArrayList();
  private int visitCount;
  private int componentCount;

  private StrongComponents(Adjacency graph) {
    this.graph = graph;
    components = new int[graph.size()];
    visits = new int[graph.size()];
    lowest = new int[graph.size()];
    cursors = new int[graph.size()];
    Arrays.fill(components, OPEN);
  }

  /** For each vertex, the number of its component. Arcs lead only to lower or equal numbers. */
  public static int[] number(Adjacency graph) {
    StrongComponents found = new StrongComponents(graph);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (found.visits[vertex] == 0) {
        found.explore(vertex);
      }
    }
    return found.components;
  }

  private void explore(int start) {
    enter(start);
    while (!path.isEmpty()) {
      int vertex = path.topInt();
      if (cursors[vertex] == graph.degree(vertex)) {
        leave(path.popInt());
        continue;
      }
      int next = graph.target(graph.start(vertex) + cursors[vertex]);
      if (visits[next] == 0) {
        enter(next);
      } else {
        cursors[vertex]++;
        lowest[vertex] =
            components[next] == OPEN ? Math.min(lowest[vertex], lowest[next]) : lowest[vertex];
      }
    }
  }

  private void enter(int vertex) {
    visits[vertex] = ++visitCount;
    lowest[vertex] = visitCount;
    path.add(vertex);
    unassigned.add(vertex);
  }

  private void leave(int vertex) {
    if (lowest[vertex] == visits[vertex]) {
      while (components[vertex] == OPEN) {
        components[unassigned.popInt()] = componentCount;
      }
      componentCount++;
    }
  }
}
