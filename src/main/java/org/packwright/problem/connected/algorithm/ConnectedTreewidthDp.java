package org.packwright.problem.connected.algorithm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.BitSet;
import java.util.List;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.algorithm.BagTable;
import org.packwright.problem.items.algorithm.BagWalk;
import org.packwright.problem.items.algorithm.Choices;
import org.packwright.problem.items.algorithm.Recurrence;
import org.packwright.problem.items.algorithm.TreewidthDp;

/**
 * Dey, Kolay and Singh, Theorem 3, corrected. A state gives each vertex of a bag 0 if it is left
 * out, or else the number of its piece so far. Exact; time 2^O(w log w)·n·min(capacity, value)² at
 * width w.
 */
public final class ConnectedTreewidthDp extends TreewidthDp<ConnectedKnapsack> {
  public static final int MAX_WIDTH = 11;

  public ConnectedTreewidthDp(int maxWidth) {
    super("partitions", maxWidth);
  }

  @Override
  protected Recurrence recurrence(ConnectedKnapsack instance, Search<?> search) throws Unfit {
    Adjacency graph = instance.graph();
    Decomposition decomposition = decompose(graph, List.of(), search);
    return new Pieces(instance, graph, search).recurrence(decomposition);
  }

  private static final class Pieces extends BagWalk {
    /** The one piece is complete, and no vertex of the bag is in it. */
    private static final long DONE = 1L << 60;

    private static final long LOW_BITS = 0x0111_1111_1111_1111L;

    private final Items items;
    private final Adjacency graph;
    private final BitSet required = new BitSet();

    Pieces(ConnectedKnapsack instance, Adjacency graph, Search<?> search) {
      super(graph, new Choices(instance.items(), 0, search), search);
      this.graph = graph;
      items = instance.items();
      instance.required().forEach(required::set);
    }

    Recurrence recurrence(Decomposition decomposition) {
      BagTable table = walk(decomposition, List.of());
      return Recurrence.ofSets(choices, choices.or(table.get(0), table.get(DONE)));
    }

    // A piece is numbered by its first slot, plus one, so that equal partitions are equal states.
    @Override
    protected Rule introducing(int vertex, IntList others) {
      return (state, node, into) -> {
        if (!required.get(vertex)) {
          into.put(state, node);
        }
        if (state != DONE && items.weight(vertex) <= items.capacity()) {
          into.put(set(state, slots[vertex], slots[vertex] + 1), node);
        }
      };
    }

    @Override
    protected Rule forgetting(int vertex, IntList others) {
      int[] arcs = arcsTo(vertex, others);
      return (state, node, into) -> forget(state, node, vertex, arcs, into);
    }

    private void forget(long state, int node, int vertex, int[] arcs, BagTable into) {
      int slot = slots[vertex];
      if (get(state, slot) == 0) {
        into.add(state, node);
        return;
      }
      for (int arc : arcs) {
        int neighbour = slots[graph.target(arc)];
        state = get(state, neighbour) == 0 ? state : unite(state, slot, neighbour);
      }
      int piece = get(state, slot);
      state = set(state, slot, 0);
      int first = 0;
      while (first <= MAX_WIDTH && get(state, first) != piece) {
        first++;
      }
      // A piece that leaves the bag can never be joined to another.
      if (first <= MAX_WIDTH || state == 0) {
        into.addPairs(
            state == 0 ? DONE : rename(state, piece, first + 1), node, Choices.part(vertex));
      }
    }

    @Override
    protected long joinKey(long state) {
      return nonZero(state);
    }

    @Override
    protected long join(long first, long second) {
      if (first == DONE || second == DONE) {
        return first == second ? IMPOSSIBLE : DONE;
      }
      for (int slot = 0; second >>> (4 * slot) != 0; slot++) {
        first = get(second, slot) == 0 ? first : unite(first, slot, get(second, slot) - 1);
      }
      return first;
    }

    private static long unite(long state, int a, int b) {
      return rename(
          state, Math.max(get(state, a), get(state, b)), Math.min(get(state, a), get(state, b)));
    }

    private static long rename(long state, int from, int to) {
      // Exactly the digits that equal the old number become 0 here.
      long differences = state ^ (from * LOW_BITS);
      return state ^ (LOW_BITS & ~nonZero(differences)) * (from ^ to);
    }

    /** The lowest bit of each digit that is not 0. */
    private static long nonZero(long state) {
      return (state | state >>> 1 | state >>> 2 | state >>> 3) & LOW_BITS;
    }
  }
}
