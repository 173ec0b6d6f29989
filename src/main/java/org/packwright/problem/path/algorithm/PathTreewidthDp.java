package org.packwright.problem.path.algorithm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.algorithm.BagWalk;
import org.packwright.problem.items.algorithm.Choices;
import org.packwright.problem.items.algorithm.Recurrence;
import org.packwright.problem.items.algorithm.TreewidthDp;
import org.packwright.problem.path.PathKnapsack;

/**
 * Dey, Kolay and Singh, Theorem 8, with the corrections of Theorem 3. The two ends are in every
 * bag. A state gives each vertex 0 if the path has not touched it, the slot plus one of the far end
 * if it ends a stretch of path, or a mark that it is inside one. Exact; time 2^O(w log
 * w)·n·min(capacity, value)².
 */
public final class PathTreewidthDp extends TreewidthDp<PathKnapsack> {
  public static final int MAX_WIDTH = 9;

  public PathTreewidthDp(int maxWidth) {
    super("pairings", maxWidth);
  }

  @Override
  protected Recurrence recurrence(PathKnapsack instance, Search<?> search) throws Unfit {
    if (instance.from() == instance.to()) {
      Choices choices = new Choices(instance.items(), 0, search);
      return Recurrence.ofSets(
          choices, choices.pairs(Choices.START, Choices.part(instance.from())));
    }
    Adjacency graph = instance.graph();
    List<Integer> ends = List.of(instance.from(), instance.to());
    Decomposition decomposition = decompose(graph, ends, search);
    return new Stretches(instance.items(), graph, search).recurrence(decomposition, ends);
  }

  /** The path's edges are marks of its {@link Choices}, one for each arc. */
  private static final class Stretches extends BagWalk {
    private static final int INSIDE = 15;
    private static final int ENDS = 2;

    private final Adjacency graph;

    Stretches(Items items, Adjacency graph, Search<?> search) {
      super(graph, new Choices(items, graph.arcCount(), search), search);
      this.graph = graph;
    }

    Recurrence recurrence(Decomposition decomposition, List<Integer> ends) {
      int inner = walk(decomposition, ends).get(link(0, 0, 1));
      for (int direct : arcsTo(ends.get(0), IntList.of(ends.get(1)))) {
        inner = choices.or(inner, edge(direct));
      }
      int both = choices.pairs(Choices.part(ends.get(0)), Choices.part(ends.get(1)));
      return new Recurrence(
          choices, choices.pairs(inner, both), parts -> follow(parts, ends.get(0)));
    }

    private int edge(int arc) {
      return Choices.part(graph.size() + arc);
    }

    private int[] follow(int[] parts, int start) {
      int[] arcs =
          Arrays.stream(parts).map(part -> part - graph.size()).filter(arc -> arc >= 0).toArray();
      int[] sources = graph.sources();
      return Adjacency.of(
              graph.size(), arcs.length, i -> sources[arcs[i]], i -> graph.target(arcs[i]))
          .undirected()
          .spread(start, new BitSet())
          .toIntArray();
    }

    @Override
    protected Rule introducing(int vertex, IntList others) {
      return (state, node, into) -> into.put(state, node);
    }

    /** The vertex stays off the path, or gets the edges that it lacks to be inside it. */
    @Override
    protected Rule forgetting(int vertex, IntList others) {
      int[] arcs = arcsTo(vertex, others);
      int slot = slots[vertex];
      // The vertex with the edges i and j < i, or with i alone where j = i.
      int[][] parts = new int[arcs.length][arcs.length];
      for (int i = 0; i < arcs.length; i++) {
        parts[i][i] = choices.pairs(Choices.part(vertex), edge(arcs[i]));
        for (int j = 0; j < i; j++) {
          parts[i][j] = choices.pairs(parts[i][i], edge(arcs[j]));
        }
      }
      return (state, node, into) -> {
        int digit = get(state, slot);
        if (digit == 0 || digit == INSIDE) {
          into.addPairs(
              set(state, slot, 0), node, digit == 0 ? Choices.START : Choices.part(vertex));
        }
        for (int i = 0; i < arcs.length; i++) {
          long once = link(state, slot, slots[graph.target(arcs[i])]);
          if (once != IMPOSSIBLE && digit != 0) {
            into.addPairs(set(once, slot, 0), node, parts[i][i]);
          }
          for (int j = 0; j < i && once != IMPOSSIBLE && digit == 0; j++) {
            long twice = link(once, slot, slots[graph.target(arcs[j])]);
            if (twice != IMPOSSIBLE) {
              into.addPairs(set(twice, slot, 0), node, parts[i][j]);
            }
          }
        }
      };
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
