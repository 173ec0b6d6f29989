package org.packwright.problem.items.witness;

import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.GraphDelegator;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.packwright.core.Search;

/**
 * A simple graph on the vertices 0 to n − 1 that polls a search while it is built or read.
 * JGraphT's algorithms have no way to be stopped, but a limit unwinds them from here.
 */
@SuppressWarnings("serial") // JGraphT's graphs are serializable; this one lasts for one run.
public final class JGraphTGraph extends GraphDelegator<Integer, DefaultWeightedEdge> {
  private static final int CALLS_PER_CHECKPOINT = 64;

  private final Search<?> search;
  private int calls;

  private JGraphTGraph(Graph<Integer, DefaultWeightedEdge> empty, int size, Search<?> search) {
    super(empty);
    this.search = search;
    IntStream.range(0, size)
        .forEach(
            vertex -> {
              poll();
              empty.addVertex(vertex);
            });
  }

  public static JGraphTGraph directed(int size, Search<?> search) {
    return new JGraphTGraph(
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class), size, search);
  }

  public static JGraphTGraph undirected(int size, Search<?> search) {
    return new JGraphTGraph(new SimpleWeightedGraph<>(DefaultWeightedEdge.class), size, search);
  }

  /** Adds an edge of weight 1, unless it is a loop or is there already. */
  public void link(int from, int to) {
    link(from, to, 1);
  }

  /** Adds an edge, unless it is a loop. Of parallel edges, the least weight counts. */
  public void link(int from, int to, long weight) {
    poll();
    if (from == to) {
      return;
    }
    DefaultWeightedEdge known = getEdge(from, to);
    if (known == null) {
      setEdgeWeight(addEdge(from, to), (double) weight);
    } else {
      setEdgeWeight(known, Math.min(getEdgeWeight(known), (double) weight));
    }
  }

  @Override
  public Set<DefaultWeightedEdge> edgesOf(Integer vertex) {
    poll();
    return super.edgesOf(vertex);
  }

  @Override
  public Set<DefaultWeightedEdge> incomingEdgesOf(Integer vertex) {
    poll();
    return super.incomingEdgesOf(vertex);
  }

  @Override
  public Set<DefaultWeightedEdge> outgoingEdgesOf(Integer vertex) {
    poll();
    return super.outgoingEdgesOf(vertex);
  }

  @Override
  public Integer getEdgeTarget(DefaultWeightedEdge edge) {
    poll();
    return super.getEdgeTarget(edge);
  }

  private void poll() {
    if (calls++ % CALLS_PER_CHECKPOINT == 0) {
      search.checkpoint();
    }
  }
}
