package org.packwright.problem.knapsack.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.core.Search;

/**
 * Choices of counts as the paths of a layered graph. Each arc takes so many items of one cluster,
 * from the last cluster to the first. A part of the graph is a rising list of its arcs.
 */
final class CountGraph {
  static final int START = 0;
  private static final long UNREACHED = Long.MIN_VALUE;
  private static final int BYTES_PER_ARC = 64;

  private final int layers;
  private final Search<?> search;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList clusters = new IntArrayList();
  private final IntArrayList counts = new IntArrayList();
  private int nodes = 1;
  // The most profit of a path up to each node, and from it on.
  private long[] upTo = new long[0];
  private long[] onwards = new long[0];

  CountGraph(int layers, Search<?> search) {
    this.layers = layers;
    this.search = search;
  }

  int addNode() {
    return nodes++;
  }

  /** Arcs come layer by layer, and those that lead to similar weights come together. */
  void addArc(int tail, int head, int cluster, int count) {
    search.reserve((long) BYTES_PER_ARC * tails.size());
    tails.add(tail);
    heads.add(head);
    clusters.add(cluster);
    counts.add(count);
  }

  /** The whole graph, once it is complete. */
  int[] arcs() {
    upTo = new long[nodes];
    onwards = new long[nodes];
    return IntStream.range(0, tails.size()).toArray();
  }

  private long profit(int arc, PricedClusters priced) {
    return priced.profits[clusters.getInt(arc)][counts.getInt(arc)];
  }

  private void sweepBack(int[] arcs, PricedClusters priced) {
    for (int arc : arcs) {
      onwards[tails.getInt(arc)] = UNREACHED;
      onwards[heads.getInt(arc)] = clusters.getInt(arc) == 0 ? 0 : UNREACHED;
    }
    for (int at = arcs.length - 1; at >= 0; at--) {
      int tail = tails.getInt(arcs[at]);
      long rest = onwards[heads.getInt(arcs[at])];
      if (rest != UNREACHED) {
        onwards[tail] = Math.max(onwards[tail], rest + profit(arcs[at], priced));
      }
    }
  }

  /** The counts of the most profitable path, in a part in which every arc lies on some path. */
  int[] bestCounts(int[] arcs, PricedClusters priced) {
    sweepBack(arcs, priced);
    int[] best = new int[layers];
    int node = START;
    for (int arc : arcs) {
      if (tails.getInt(arc) == node
          && onwards[heads.getInt(arc)] + profit(arc, priced) == onwards[node]) {
        best[clusters.getInt(arc)] = counts.getInt(arc);
        node = heads.getInt(arc);
      }
    }
    return best;
  }

  /** The arcs that lie on a path which may be worth {@code target}. */
  int[] prune(int[] arcs, PricedClusters priced, long target) {
    sweepBack(arcs, priced);
    for (int arc : arcs) {
      upTo[tails.getInt(arc)] = UNREACHED;
      upTo[heads.getInt(arc)] = UNREACHED;
    }
    upTo[START] = 0;
    long needed = priced.neededBefore(layers, target);
    IntArrayList kept = new IntArrayList();
    for (int arc : arcs) {
      int head = heads.getInt(arc);
      long before = upTo[tails.getInt(arc)];
      if (before != UNREACHED
          && onwards[head] != UNREACHED
          && before + profit(arc, priced) + onwards[head] >= needed) {
        upTo[head] = Math.max(upTo[head], before + profit(arc, priced));
        kept.add(arc);
      }
    }
    return kept.toIntArray();
  }

  /** Two parts that share out the paths, by halving the first layer that has several arcs. */
  List<int[]> halves(int[] arcs) {
    int from = 0;
    while (clusters.getInt(arcs[from]) != clusters.getInt(arcs[from + 1])) {
      from++;
    }
    int to = from;
    while (to < arcs.length && clusters.getInt(arcs[to]) == clusters.getInt(arcs[from])) {
      to++;
    }
    int middle = (from + to) >>> 1;
    return List.of(without(arcs, middle, to), without(arcs, from, middle));
  }

  private static int[] without(int[] arcs, int from, int to) {
    IntArrayList rest = new IntArrayList(arcs);
    rest.removeElements(from, to);
    return rest.toIntArray();
  }
}
