package org.packwright.problem.items.algorithm;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.List;
import java.util.function.Function;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.items.ItemInstance;
import org.packwright.problem.items.Links;

/**
 * For rules between two items: conflicts (Pferschy and Schauer, 2009) or precedences. A state tells
 * which items of a bag are chosen. Exact; time O(2^w·n·min(capacity, value)²) at width w.
 */
public final class PairwiseTreewidthDp<I extends ItemInstance> extends TreewidthDp<I> {
  public static final int MAX_WIDTH = 20;

  private final Function<I, Links> links;
  private final boolean conflicts;

  private PairwiseTreewidthDp(Function<I, Links> links, boolean conflicts, int maxWidth) {
    super("subsets", maxWidth);
    this.links = links;
    this.conflicts = conflicts;
  }

  public static <I extends ItemInstance> PairwiseTreewidthDp<I> ofConflicts(
      Function<I, Links> conflicts, int maxWidth) {
    return new PairwiseTreewidthDp<>(conflicts, true, maxWidth);
  }

  public static <I extends ItemInstance> PairwiseTreewidthDp<I> ofNeeds(
      Function<I, Links> arcs, int maxWidth) {
    return new PairwiseTreewidthDp<>(arcs, false, maxWidth);
  }

  @Override
  protected Recurrence recurrence(I instance, Search<?> search) throws Unfit {
    Adjacency arcs = links.apply(instance).adjacency(instance.items().size());
    Adjacency graph = arcs.undirected();
    Decomposition decomposition = decompose(graph, List.of(), search);
    Choices choices = new Choices(instance.items(), 0, search);
    return Recurrence.ofSets(
        choices, new Subsets(graph, arcs, choices, search).walk(decomposition, List.of()).get(0));
  }

  private final class Subsets extends BagWalk {
    private final LongOpenHashSet linked;

    Subsets(Adjacency graph, Adjacency arcs, Choices choices, Search<?> search) {
      super(graph, choices, search);
      linked = new LongOpenHashSet(arcs.arcCount());
      int[] sources = arcs.sources();
      for (int arc = 0; arc < sources.length; arc++) {
        linked.add(key(sources[arc], arcs.target(arc)));
      }
    }

    private static long key(int from, int to) {
      return (long) from << Integer.SIZE | to;
    }

    @Override
    protected Rule introducing(int vertex, IntList others) {
      long heads = 0;
      long tails = 0;
      for (int i = 0; i < others.size(); i++) {
        int other = others.getInt(i);
        heads |= linked.contains(key(vertex, other)) ? 1L << slots[other] : 0;
        tails |= linked.contains(key(other, vertex)) ? 1L << slots[other] : 0;
      }
      long excluding = conflicts ? heads | tails : 0;
      long needed = conflicts ? 0 : heads;
      long forcing = conflicts ? 0 : tails;
      long own = 1L << slots[vertex];
      return (state, node, into) -> {
        if ((state & forcing) == 0) {
          into.put(state, node);
        }
        if ((state & (excluding | needed)) == needed) {
          into.put(state | own, node);
        }
      };
    }

    @Override
    protected Rule forgetting(int vertex, IntList others) {
      long own = 1L << slots[vertex];
      return (state, node, into) ->
          into.addPairs(
              state & ~own, node, (state & own) == 0 ? Choices.START : Choices.part(vertex));
    }

    @Override
    protected long joinKey(long state) {
      return state;
    }

    @Override
    protected long join(long first, long second) {
      return first;
    }
  }
}
