package org.packwright.problem.path;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;
import org.packwright.problem.subgraph.BagWalk;
import org.packwright.problem.subgraph.Labels;
import org.packwright.problem.subgraph.ParetoAlgorithm;
import org.packwright.problem.subgraph.ValueSolver;
import org.packwright.problem.subgraph.Witness;
import org.packwright.report.Table;

/**
 * Dey, Kolay and Singh, Theorem 8, with the corrections of Theorem 3. The two ends are in every
 * bag. A state gives each vertex 0 if the path has not touched it, the slot plus one of the far end
 * if it ends a stretch of path, or a mark that it is inside one. Exact; time 2^O(w log
 * w)·n·min(capacity, value)².
 */
final class PathTreewidthDp extends ParetoAlgorithm<PathKnapsack> {
  private static final int MAX_WIDTH = 9;

  PathTreewidthDp() {
    super(
        "treewidth-dp",
        "Pareto dynamic program over pairings on a tree decomposition; exact; width up to "
            + MAX_WIDTH);
  }

  @Override
  protected ValueSolver solver(PathKnapsack instance, Search<Selection> search) throws Unfit {
    Items items = instance.items();
    if (instance.from() == instance.to()) {
      return values ->
          Optional.of(new int[] {instance.from()})
              .filter(path -> items.weight(path[0]) <= items.capacity());
    }
    Adjacency graph = instance.graph();
    Decomposition decomposition =
        BagWalk.decompose(graph, Set.of(instance.from(), instance.to()), MAX_WIDTH, search)
            .orElseThrow(
                () -> new Unfit("found no tree decomposition of width " + MAX_WIDTH + " or less"));
    long room = items.capacity() - items.weight(instance.from()) - items.weight(instance.to());
    return values ->
        room < 0
            ? Optional.empty()
            : new Stretches(instance, graph, room, values, search).best(decomposition);
  }

  private static final class Stretches extends BagWalk {
    private static final int INSIDE = 15;
    private static final int ENDS = 2;

    private final PathKnapsack instance;
    private final long[] values;

    Stretches(PathKnapsack instance, Adjacency graph, long room, long[] values, Search<?> search) {
      super(graph, room, search);
      this.instance = instance;
      this.values = values;
    }

    Optional<int[]> best(Decomposition decomposition) {
      Labels whole =
          walk(decomposition, List.of(instance.from(), instance.to())).get(link(0, 0, 1));
      boolean adjacent =
          graph.neighbours(instance.from()).anyMatch(other -> other == instance.to());
      // A witness lists edges, each as its two ends.
      return whole
          .or(
              adjacent ? Labels.START : Labels.EMPTY,
              0,
              0,
              Witness.NONE.then(instance.from()).then(instance.to()),
              capacity)
          .best()
          .map(
              ends ->
                  Adjacency.of(graph.size(), ends.length, i -> ends[i], i -> ends[i ^ 1])
                      .spread(instance.from(), new BitSet())
                      .toIntArray());
    }

    @Override
    protected void introduce(long state, Labels labels, int vertex, Table into) {
      into.put(state, labels);
    }

    @Override
    protected void forget(long state, Labels labels, int vertex, int[] neighbours, Table into) {
      if (get(state, slots[vertex]) == 0) {
        into.add(state, labels);
      }
      complete(state, labels, vertex, neighbours, 0, Witness.NONE, into);
    }

    /** Gives the vertex the edges that it lacks to be inside the path. */
    private void complete(
        long state,
        Labels labels,
        int vertex,
        int[] neighbours,
        int first,
        Witness edges,
        Table into) {
      if (get(state, slots[vertex]) == INSIDE) {
        long after = set(state, slots[vertex], 0);
        into.put(
            after,
            into.get(after)
                .or(labels, instance.items().weight(vertex), values[vertex], edges, capacity));
        return;
      }
      for (int i = first; i < neighbours.length; i++) {
        long linked = link(state, slots[vertex], slots[neighbours[i]]);
        if (linked != IMPOSSIBLE) {
          complete(
              linked,
              labels,
              vertex,
              neighbours,
              i + 1,
              edges.then(vertex).then(neighbours[i]),
              into);
        }
      }
    }

    @Override
    protected long joinKey(long state) {
      return 0;
    }

    @Override
    protected long join(long first, long second) {
      for (int slot = 0; second >>> (4 * slot) != 0 && first != IMPOSSIBLE; slot++) {
        int digit = get(second, slot);
        if (digit == INSIDE) {
          first = get(first, slot) == 0 ? set(first, slot, INSIDE) : IMPOSSIBLE;
        } else if (digit > slot + 1) {
          first = link(first, slot, digit - 1);
        }
      }
      return first;
    }

    /**
     * Joins two vertices by an edge or a stretch, unless that makes a fork or a cycle, or runs past
     * an end.
     */
    private static long link(long state, int a, int b) {
      int atA = get(state, a);
      int atB = get(state, b);
      if (atA == INSIDE
          || atB == INSIDE
          || atA == b + 1
          || (a < ENDS && atA != 0)
          || (b < ENDS && atB != 0)) {
        return IMPOSSIBLE;
      }
      int farA = atA == 0 ? a : atA - 1;
      int farB = atB == 0 ? b : atB - 1;
      return set(set(set(set(state, a, INSIDE), b, INSIDE), farA, farB + 1), farB, farA + 1);
    }
  }
}
