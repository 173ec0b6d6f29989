package org.packwright.problem.precedence.witness;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.witness.JGraphTGraph;
import org.packwright.problem.items.witness.JGraphTMethod;
import org.packwright.problem.precedence.PrecedenceKnapsack;

/**
 * The most valuable closed set by Picard's minimum cut, with JGraphT's push-relabel flow. The cut
 * nearest the source gives the set that all equally valuable ones contain, so it is optimal
 * whenever any of them fits; otherwise the method declines. Time O(n³), memory O(n + m).
 */
public final class JGraphTClosure extends JGraphTMethod<PrecedenceKnapsack> {
  /** Items and arcs. The flow takes about half a second at this size. */
  private static final int QUICK_SIZE = 100_000;

  public JGraphTClosure() {
    super(
        "maximum closure by JGraphT's minimum cut; exact; declines when the capacity binds, or the"
            + " positive values total 2^52 or more");
  }

  @Override
  public Optional<String> wasteful(PrecedenceKnapsack instance) {
    return (long) instance.items().size() + instance.arcs().size() > QUICK_SIZE
        ? Optional.of("JGraphT's flow is slow on a graph this large")
        : Optional.empty();
  }

  @Override
  public Outcome<Selection> solve(PrecedenceKnapsack instance, Search<Selection> search) {
    Items items = instance.items();
    long gains = Arrays.stream(items.values()).filter(value -> value > 0).sum();
    // JGraphT adds an arc's flow to the capacity of its reverse, which can double the largest.
    if (gains >= EXACT_IN_DOUBLES / 2) {
      return new Outcome.Declined<>(
          "the positive values total 2^52 or more, and JGraphT's flows are in doubles");
    }
    long bytes = bytesFor(items.size(), (long) items.size() + instance.arcs().size());
    if (!search.affords(bytes)) {
      return search.tooLarge("JGraphT's network", bytes);
    }
    offer(items, new int[0], search);
    search.tighten(items.statedValue(gains));
    int[] closure = bestClosure(items, instance.arcs(), gains + 1, search);
    long weight = Arrays.stream(closure).mapToLong(items::weight).sum();
    if (weight > items.capacity()) {
      return new Outcome.Declined<>(
          "the capacity binds: the most valuable closed set weighs "
              + items.statedWeight(weight).toPlainString());
    }
    offer(items, closure, search);
    return search.proven();
  }

  /** No minimum cut holds an arc of the capacity {@code uncuttable}. */
  private static int[] bestClosure(Items items, Links arcs, long uncuttable, Search<?> search) {
    int source = items.size();
    int sink = source + 1;
    JGraphTGraph network = JGraphTGraph.directed(sink + 1, search);
    for (int item = 0; item < items.size(); item++) {
      if (items.value(item) > 0) {
        network.link(source, item, items.value(item));
      } else if (items.value(item) < 0) {
        network.link(item, sink, Math.min(uncuttable, -items.value(item)));
      }
    }
    for (int arc = 0; arc < arcs.size(); arc++) {
      network.link(arcs.from(arc), arcs.to(arc), uncuttable);
    }
    StoppableFlow flow = new StoppableFlow(network, search);
    flow.calculateMinCut(source, sink);
    return flow.getSourcePartition().stream()
        .mapToInt(Integer::intValue)
        .filter(vertex -> vertex != source)
        .sorted()
        .toArray();
  }

  /** The flow works on its own copy of the graph, so it is polled through its queue of vertices. */
  private static final class StoppableFlow extends PushRelabelMFImpl<Integer, DefaultWeightedEdge> {
    private final Search<?> search;

    StoppableFlow(JGraphTGraph network, Search<?> search) {
      super(network);
      this.search = search;
    }

    @Override
    @SuppressWarnings("serial") // The queue lasts for one run.
    public void initialize(
        VertexExtension source, VertexExtension sink, Queue<VertexExtension> active) {
      super.initialize(
          source,
          sink,
          new ArrayDeque<>(active) {
            @Override
            public VertexExtension poll() {
              search.checkpoint();
              return super.poll();
            }
          });
    }
  }
}
