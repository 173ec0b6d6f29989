package org.packwright.graph;

import java.util.Arrays;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.packwright.core.Search;

/** The strong components of a graph. */
public final class StrongComponents {
  private StrongComponents() {}

  /** For each vertex, the number of its component. Arcs lead only to lower or equal numbers. */
  public static int[] number(Adjacency graph, Search<?> search) {
    int[] component = new int[graph.size()];
    int[] acyclic = graph.sinksFirst();
    Arrays.fill(component, -1);
    for (int i = 0; i < acyclic.length; i++) {
      component[acyclic[i]] = i;
    }
    if (acyclic.length == graph.size()) {
      return component;
    }
    int count = acyclic.length;
    // JGraphT's other inspector recurses, and overflows the stack on a long cycle.
    for (Set<Integer> members :
        new KosarajuStrongConnectivityInspector<>(rest(graph, component, search))
            .stronglyConnectedSets()) {
      for (int member : members) {
        component[member] = count;
      }
      count++;
    }
    search.checkpoint();
    int[] sources = graph.sources();
    int[] order =
        Adjacency.of(
                count,
                sources.length,
                arc -> component[sources[arc]],
                arc -> component[graph.target(arc)])
            .sinksFirst();
    int[] rank = new int[count];
    for (int i = 0; i < count; i++) {
      rank[order[i]] = i;
    }
    return Arrays.stream(component).map(each -> rank[each]).toArray();
  }

  private static Graph<Integer, DefaultEdge> rest(
      Adjacency graph, int[] component, Search<?> search) {
    Graph<Integer, DefaultEdge> rest = new DefaultDirectedGraph<>(null, DefaultEdge::new, false);
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      if (component[vertex] < 0) {
        search.checkpoint();
        rest.addVertex(vertex);
        for (int arc = graph.start(vertex); arc < graph.end(vertex); arc++) {
          if (component[graph.target(arc)] < 0) {
            rest.addVertex(graph.target(arc));
            rest.addEdge(vertex, graph.target(arc));
          }
        }
      }
    }
    return rest;
  }
}
