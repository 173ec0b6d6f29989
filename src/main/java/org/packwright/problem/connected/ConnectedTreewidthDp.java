package org.packwright.problem.connected;

import java.util.Arrays;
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
 * Dey, Kolay and Singh, Theorem 3, corrected. A state gives each vertex of a bag 0 if it is left
 * out, or else the number of its piece so far. Exact; time 2^O(w log w)·n·min(capacity, value)² at
 * width w.
 */
final class ConnectedTreewidthDp extends ParetoAlgorithm<ConnectedKnapsack> {
  private static final int MAX_WIDTH = 11;

  ConnectedTreewidthDp() {
    super(
        "treewidth-dp",
        "Pareto dynamic program over partitions on a tree decomposition; exact; width up to "
            + MAX_WIDTH);
  }

  @Override
  protected ValueSolver solver(ConnectedKnapsack instance, Search<Selection> search) throws Unfit {
    Adjacency graph = instance.graph();
    Decomposition decomposition =
        BagWalk.decompose(graph, Set.of(), MAX_WIDTH, search)
            .orElseThrow(
                () -> new Unfit("found no tree decomposition of width " + MAX_WIDTH + " or less"));
    return values ->
        new Pieces(instance, graph, values, search)
            .best(decomposition)
            .map(chosen -> Arrays.stream(chosen).sorted().toArray());
  }

  private static final class Pieces extends BagWalk {
    /** The one piece is complete, and no vertex of the bag is in it. */
    private static final long DONE = 1L << 60;

    private static final long LOW_BITS = 0x0111_1111_1111_1111L;

    private final Items items;
    private final long[] values;
    private final Set<Integer> required;

    Pieces(ConnectedKnapsack instance, Adjacency graph, long[] values, Search<?> search) {
      super(graph, instance.items().capacity(), search);
      this.items = instance.items();
      this.values = values;
      this.required = Set.copyOf(instance.required());
    }

    Optional<int[]> best(Decomposition decomposition) {
      Table table = walk(decomposition, List.of());
      return table.get(0).or(table.get(DONE)).best();
    }

    // A piece is numbered by its first slot, plus one, so that equal partitions are equal states.
    @Override
    protected void introduce(long state, Labels labels, int vertex, Table into) {
      if (!required.contains(vertex)) {
        into.add(state, labels);
      }
      if (state != DONE && items.weight(vertex) <= capacity) {
        into.add(set(state, slots[vertex], slots[vertex] + 1), labels);
      }
    }

    @Override
    protected void forget(long state, Labels labels, int vertex, int[] neighbours, Table into) {
      int slot = slots[vertex];
      if (get(state, slot) == 0) {
        into.add(state, labels);
        return;
      }
      for (int neighbour : neighbours) {
        state = get(state, slots[neighbour]) == 0 ? state : unite(state, slot, slots[neighbour]);
      }
      int piece = get(state, slot);
      state = set(state, slot, 0);
      int first = 0;
      while (first <= MAX_WIDTH && get(state, first) != piece) {
        first++;
      }
      // A piece that leaves the bag can never be joined to another.
      if (first <= MAX_WIDTH || state == 0) {
        state = state == 0 ? DONE : rename(state, piece, first + 1);
        into.put(
            state,
            into.get(state)
                .or(
                    labels,
                    items.weight(vertex),
                    values[vertex],
                    Witness.NONE.then(vertex),
                    capacity));
      }
    }

    @Override
    protected long joinKey(long state) {
      return (state | state >>> 1 | state >>> 2 | state >>> 3) & LOW_BITS;
    }

    @Override
    protected long join(long first, long second) {
      if (first == DONE || second == DONE) {
        return first == second ? IMPOSSIBLE : DONE;
      }
      for (int slot = 0; slot <= MAX_WIDTH; slot++) {
        first = get(second, slot) == 0 ? first : unite(first, slot, get(second, slot) - 1);
      }
      return first;
    }

    private static long unite(long state, int a, int b) {
      return rename(
          state, Math.max(get(state, a), get(state, b)), Math.min(get(state, a), get(state, b)));
    }

    private static long rename(long state, int from, int to) {
      for (int slot = 0; slot <= MAX_WIDTH && from != to; slot++) {
        state = get(state, slot) == from ? set(state, slot, to) : state;
      }
      return state;
    }
  }
}
