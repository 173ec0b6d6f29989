package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Dijkstra's shortest paths in exact longs. JGraphT's are in doubles. */
public final class Distances {
  public static final long UNREACHED = Long.MAX_VALUE;

  private record Entry(long distance, int vertex) {}

  public final long[] to;

  /** For each vertex, the one before it on its shortest path; −1 at a source. */
  public final int[] previous;

  /** The reached vertices, nearest first. */
  public final IntArrayList order = new IntArrayList();

  /**
   * Finds the distances up to a limit.
   *
   * @param length of an arc; negative if it may not be used
   */
  public Distances(Adjacency graph, IntStream sources, IntToLongFunction length, long limit) {
    to = new long[graph.size()];
    previous = new int[graph.size()];
    Arrays.fill(to, UNREACHED);
    Arrays.fill(previous, -1);
    PriorityQueue<Entry> queue =
        new PriorityQueue<>((a, b) -> Long.compare(a.distance, b.distance));
    sources
        .distinct()
        .forEach(
            source -> {
              to[source] = 0;
              queue.add(new Entry(0, source));
            });
    for (Entry next = queue.poll(); next != null; next = queue.poll()) {
      if (next.distance == to[next.vertex]) {
        order.add(next.vertex);
        for (int arc = graph.start(next.vertex); arc < graph.end(next.vertex); arc++) {
          long step = length.applyAsLong(arc);
          if (step >= 0
              && step <= limit - next.distance
              && next.distance + step < to[graph.target(arc)]) {
            to[graph.target(arc)] = next.distance + step;
            previous[graph.target(arc)] = next.vertex;
            queue.add(new Entry(next.distance + step, graph.target(arc)));
          }
        }
      }
    }
  }

  /** The vertices of the shortest path to this one, from its source on. */
  public IntArrayList path(int vertex) {
    IntArrayList path = new IntArrayList();
    for (int at = vertex; at >= 0; at = previous[at]) {
      path.add(at);
    }
    IntArrays.reverse(path.elements(), 0, path.size());
    return path;
  }
}
