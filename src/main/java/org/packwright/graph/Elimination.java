package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;

/** Removes a graph's vertices one by one, making each one's neighbours a clique. */
final class Elimination {
  private static final int GONE = -1;

  private final TreeDecompositions.Heuristic heuristic;
  private final int maxWidth;
  private final LongOpenHashSet edges;
  // Removed vertices stay in these lists until the list is next read, which keeps hubs cheap.
  private final IntArrayList[] neighbours;
  private final int[] degrees;
  private final int[] costs;
  private final int[] ratedAt;
  private final int[] ranks;
  // A cost, then its vertex.
  private final LongHeapPriorityQueue queue;

  Elimination(Adjacency graph, TreeDecompositions.Heuristic heuristic, int maxWidth) {
    this.heuristic = heuristic;
    this.maxWidth = maxWidth;
    edges = new LongOpenHashSet(graph.arcCount() / 2);
    neighbours = new IntArrayList[graph.size()];
    degrees = new int[graph.size()];
    costs = new int[graph.size()];
    ratedAt = new int[graph.size()];
    ranks =
        heuristic == TreeDecompositions.Heuristic.BREADTH_FIRST
            ? breadthFirstRanks(graph)
            : new int[graph.size()];
    queue = new LongHeapPriorityQueue(2 * graph.size());
    Arrays.setAll(neighbours, vertex -> new IntArrayList(graph.degree(vertex)));
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
        if (vertex < graph.target(arc)) {
          link(vertex, graph.target(arc));
        }
      }
    }
  }

  /**
   * Cuthill and McKee's order: neighbours of low degree go first, so a front is crossed from its
   * edge.
   */
  private static int[] breadthFirstRanks(Adjacency graph) {
    int[] ranks = new int[graph.size()];
    BitSet seen = new BitSet();
    IntArrayList order = new IntArrayList(graph.size());
    int next = 0;
    for (IntArrayList component : graph.components()) {
      order.add(component.topInt());
      seen.set(component.topInt());
      for (; next < order.size(); next++) {
        int vertex = order.getInt(next);
        ranks[vertex] = next;
        int known = order.size();
        for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
          if (!seen.get(graph.target(arc))) {
            seen.set(graph.target(arc));
            order.add(graph.target(arc));
          }
        }
        IntArrays.quickSort(
            order.elements(),
            known,
            order.size(),
            (a, b) -> Integer.compare(graph.degree(a), graph.degree(b)));
      }
    }
    return ranks;
  }

  Optional<Decomposition> run(Search<?> search) {
    for (int vertex = 0; vertex < costs.length; vertex++) {
      rate(vertex, 1);
    }
    List<List<Integer>> bags = new ArrayList<>(costs.length);
    int[] bagOf = new int[costs.length];
    while (bags.size() < costs.length) {
      long next = queue.dequeueLong();
      int vertex = (int) next;
      if (next >> Integer.SIZE == costs[vertex]) {
        if (degrees[vertex] > maxWidth) {
          return Optional.empty();
        }
        if (bags.size() % 64 == 0) {
          search.checkpoint();
        }
        bagOf[vertex] = bags.size();
        bags.add(remove(vertex, bags.size() + 2));
      }
    }
    // A bag hangs from that of the next of its vertices to go; one with no other vertex may hang
    // from any later bag.
    List<List<Integer>> tree = new ArrayList<>(bags.size());
    for (int bag = 0; bag < bags.size() - 1; bag++) {
      int parent = bags.size() - 1;
      for (int vertex : bags.get(bag)) {
        parent = bagOf[vertex] > bag ? Math.min(parent, bagOf[vertex]) : parent;
      }
      tree.add(List.of(bag, parent));
    }
    return Optional.of(new Decomposition(bags, tree));
  }

  /** Returns the vertex's bag. */
  private List<Integer> remove(int vertex, int time) {
    int[] clique = living(vertex);
    costs[vertex] = GONE;
    List<Integer> bag = new ArrayList<>(clique.length + 1);
    bag.add(vertex);
    for (int i = 0; i < clique.length; i++) {
      bag.add(clique[i]);
      degrees[clique[i]]--;
      for (int j = 0; j < i; j++) {
        link(clique[i], clique[j]);
      }
    }
    for (int member : clique) {
      rate(member, time);
      // The fill changes two steps away too; the many neighbours of a hub keep a cost that is a
      // little too high.
      if (heuristic == TreeDecompositions.Heuristic.MIN_FILL && degrees[member] <= 4 * maxWidth) {
        for (int further : living(member)) {
          rate(further, time);
        }
      }
    }
    return bag;
  }

  private void link(int a, int b) {
    if (edges.add(Adjacency.edgeKey(a, b))) {
      neighbours[a].add(b);
      neighbours[b].add(a);
      degrees[a]++;
      degrees[b]++;
    }
  }

  private int[] living(int vertex) {
    neighbours[vertex].removeIf((int other) -> costs[other] == GONE);
    return neighbours[vertex].toIntArray();
  }

  private void rate(int vertex, int time) {
    if (ratedAt[vertex] < time) {
      int cost = cost(vertex);
      if (ratedAt[vertex] == 0 || cost != costs[vertex]) {
        queue.enqueue((long) cost << Integer.SIZE | vertex);
      }
      ratedAt[vertex] = time;
      costs[vertex] = cost;
    }
  }

  private int cost(int vertex) {
    if (heuristic == TreeDecompositions.Heuristic.IN_ORDER
        || heuristic == TreeDecompositions.Heuristic.BREADTH_FIRST) {
      return ranks[vertex];
    }
    if (degrees[vertex] > maxWidth) {
      return Integer.MAX_VALUE;
    }
    if (heuristic == TreeDecompositions.Heuristic.MIN_DEGREE) {
      return degrees[vertex];
    }
    int[] members = living(vertex);
    int fill = 0;
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        fill += edges.contains(Adjacency.edgeKey(members[i], members[j])) ? 0 : 1;
      }
    }
    return fill * (maxWidth + 1) + members.length;
  }
}
