package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;

/** Finds and checks tree decompositions. Graphs have each edge in both directions. */
public final class TreeDecompositions {
  /** Which vertex to eliminate next. */
  public enum Heuristic {
    MIN_DEGREE,
    MIN_FILL,
    /** The vertices as they are numbered, which suits grids listed row by row. */
    IN_ORDER,
    /** Outwards from a far vertex, which suits grids listed in any order. */
    BREADTH_FIRST
  }

  private TreeDecompositions() {}

  /** The narrowest of the heuristics' decompositions, if one has at most this width. */
  public static Optional<Decomposition> narrowest(Adjacency graph, int maxWidth, Search<?> search) {
    Optional<Decomposition> best = Optional.empty();
    // A graph of width w has fewer than w edges for each vertex.
    if (graph.arcCount() / 2 > (long) maxWidth * graph.size()) {
      return best;
    }
    for (Heuristic heuristic : Heuristic.values()) {
      Optional<Decomposition> found =
          eliminate(
              graph, heuristic, best.map(known -> known.width() - 1).orElse(maxWidth), search);
      best = found.isPresent() ? found : best;
      // The first heuristic is exact up to width 2, so nothing beats a width of 3 from it.
      if (best.isPresent() && best.get().width() <= 3) {
        break;
      }
    }
    return best;
  }

  /**
   * A bag for each vertex, of itself and its neighbours when it goes; empty once one is too large.
   */
  public static Optional<Decomposition> eliminate(
      Adjacency graph, Heuristic heuristic, int maxWidth, Search<?> search) {
    return new Elimination(graph, heuristic, maxWidth).run(search);
  }

  /**
   * What keeps this from being a tree decomposition of the graph, if anything. Bags and vertices
   * are named from 1.
   */
  public static Optional<String> flaw(Decomposition decomposition, Adjacency graph) {
    List<Set<Integer>> bags = decomposition.bags().stream().map(Set::copyOf).toList();
    List<List<Integer>> edges = decomposition.edges();
    if (edges.stream().flatMap(List::stream).anyMatch(bag -> bag < 0 || bag >= bags.size())) {
      return Optional.of("an edge joins a bag that does not exist");
    }
    if (edges.size() != Math.max(0, bags.size() - 1)
        || tree(decomposition).components().size() > 1) {
      return Optional.of("the bags and their edges are not a tree");
    }
    List<IntArrayList> bagsOf = Stream.generate(IntArrayList::new).limit(graph.size()).toList();
    for (int bag = 0; bag < bags.size(); bag++) {
      for (int vertex : bags.get(bag)) {
        if (vertex < 0 || vertex >= graph.size()) {
          return Optional.of(
              "bag "
                  + (bag + 1)
                  + " holds vertex "
                  + (vertex + 1)
                  + ", but the graph has "
                  + graph.size());
        }
        bagsOf.get(vertex).add(bag);
      }
    }
    // In a tree, some bags hang together exactly if there is one edge fewer between them.
    int[] joins = new int[graph.size()];
    edges.forEach(
        edge ->
            bags.get(edge.get(0)).stream()
                .filter(bags.get(edge.get(1))::contains)
                .forEach(vertex -> joins[vertex]++));
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      IntArrayList own = bagsOf.get(vertex);
      if (own.size() != joins[vertex] + 1) {
        return Optional.of(
            own.isEmpty()
                ? "vertex " + (vertex + 1) + " is in no bag"
                : "the bags with vertex " + (vertex + 1) + " do not hang together");
      }
      OptionalInt apart =
          graph
              .neighbours(vertex)
              .filter(
                  other ->
                      bagsOf.get(other).size() >= own.size()
                          && own.intStream().noneMatch(bag -> bags.get(bag).contains(other)))
              .findFirst();
      if (apart.isPresent()) {
        return Optional.of(
            "no bag holds both ends of the edge " + (vertex + 1) + " " + (apart.getAsInt() + 1));
      }
    }
    return Optional.empty();
  }

  /** The tree of the bags. */
  public static Adjacency tree(Decomposition decomposition) {
    List<List<Integer>> edges = decomposition.edges();
    return Adjacency.of(
            decomposition.bags().size(),
            edges.size(),
            edge -> edges.get(edge).get(0),
            edge -> edges.get(edge).get(1))
        .undirected();
  }
}
