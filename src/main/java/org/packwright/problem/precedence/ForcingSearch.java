package org.packwright.problem.precedence;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.stream.IntStream;
import org.packwright.core.Algorithm;
import org.packwright.core.Numbers;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Text;
import org.packwright.graph.Adjacency;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;

/**
 * Depth-first branch and bound for all four digraph problems, on any graph: each item, heaviest
 * first, is taken with all that it forces, or left out. Exact; exponential time at worst.
 */
final class ForcingSearch extends Algorithm<DigraphSubsetSum, Selection> {
  ForcingSearch(String name) {
    super(name, "depth-first branch and bound with forcing; exact on any graph");
  }

  @Override
  public Outcome<Selection> solve(DigraphSubsetSum instance, Search<Selection> search) {
    return new Tree(instance, search).explore()
        ? search.proven()
        : new Outcome.Infeasible<>(
            "no closed set that fits has exactly "
                + Text.count(instance.count().orElse(0), "item"));
  }

  /** A branch that is still to come: leave out the item at this place of the order. */
  private record Later(int place, int mark, long least) {}

  private static final class Tree {
    private final DigraphSubsetSum instance;
    private final Items items;
    private final Search<Selection> search;
    private final boolean maximal;
    private final long capacity;
    private final Adjacency graph;
    private final Forcing state;
    private final int[] order;
    private final long[] reachWeights;
    private final long ideal;
    private long best = -1;

    Tree(DigraphSubsetSum instance, Search<Selection> search) {
      this.instance = instance;
      this.search = search;
      items = instance.items();
      maximal = instance.variant().isMaximal();
      long unit = Math.max(1, Arrays.stream(items.weights()).reduce(0, Numbers::gcd));
      capacity = instance.capacity() / unit * unit;
      graph = instance.graph();
      state = new Forcing(instance, graph);
      order =
          IntStream.range(0, items.size())
              .boxed()
              .sorted(Comparator.comparingLong(item -> -items.weight(item)))
              .mapToInt(item -> item)
              .toArray();
      reachWeights = new long[items.size()];
      Arrays.fill(reachWeights, -1);
      ideal = maximal ? 0 : capacity;
      search.tighten(items.statedWeight(ideal));
    }

    /** Tells whether there is a solution. */
    boolean explore() {
      Deque<Later> later = new ArrayDeque<>();
      int place = 0;
      // The least weight at which none of the items left out could be added.
      long least = 0;
      boolean alive = true;
      for (long nodes = 1; best != ideal; nodes++) {
        if (nodes % 64 == 0) {
          search.checkpoint();
        }
        while (place < order.length && !state.isOpen(order[place])) {
          place++;
        }
        alive = alive && mayImprove(least);
        if (alive && place < order.length) {
          later.push(new Later(place, state.mark(), least));
          alive = state.take(order[place], false);
          continue;
        }
        if (alive) {
          consider();
        }
        if (later.isEmpty()) {
          break;
        }
        Later next = later.pop();
        state.undo(next.mark());
        place = next.place();
        state.leave(order[place]);
        least = maximal ? Math.max(next.least(), capacity + 1 - reachWeight(order[place])) : 0;
        alive = true;
      }
      return best >= 0;
    }

    private long reachWeight(int item) {
      if (reachWeights[item] < 0) {
        reachWeights[item] =
            graph.spread(item, new BitSet()).intStream().mapToLong(items::weight).sum();
      }
      return reachWeights[item];
    }

    private boolean mayImprove(long least) {
      long most = Math.min(capacity, state.weight + state.openWeight);
      if (maximal) {
        return most >= least && (best < 0 || Math.max(state.weight, least) < best);
      }
      int missing = instance.count().orElse(state.count) - state.count;
      return most > best && missing >= 0 && missing <= state.openCount;
    }

    private void consider() {
      if (!maximal
          || Arrays.stream(order).noneMatch(item -> state.out.get(item) && state.couldAdd(item))) {
        best = state.weight;
        search.offer(items.selectWhere(state.in::get), items.statedWeight(best));
      }
    }
  }
}
