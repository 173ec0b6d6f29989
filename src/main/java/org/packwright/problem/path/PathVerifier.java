package org.packwright.problem.path;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedPseudograph;
import org.packwright.core.Verification;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.SelectionVerifier;

/** The definitions of the two path problems. */
final class PathVerifier {
  private PathVerifier() {}

  static Verification verify(PathKnapsack instance, Selection solution) {
    Items items = instance.items();
    SelectionVerifier verifier = new SelectionVerifier(items, solution);
    int[] path = solution.ids().stream().flatMapToInt(id -> items.find(id).stream()).toArray();
    if (path.length == 0 || path[0] != instance.from() || path[path.length - 1] != instance.to()) {
      verifier.violation(
          "the items must be listed in the path's order, from item "
              + items.label(instance.from())
              + " to item "
              + items.label(instance.to()));
    }
    Map<List<Integer>, Long> lengths = stepLengths(instance.edges(), path);
    long length = 0;
    for (int step = 1; step < path.length; step++) {
      Optional<Long> edge = Optional.ofNullable(lengths.get(List.of(path[step - 1], path[step])));
      if (edge.isEmpty()) {
        verifier.violation(
            "no edge joins item "
                + items.label(path[step - 1])
                + " to item "
                + items.label(path[step]));
      }
      length += edge.orElse(0L);
    }
    if (instance.shortest() && verifier.conclude().valid()) {
      long least = leastLength(instance);
      if (length > least) {
        verifier.violation(
            "the path has length "
                + instance.edges().statedLength(length).toPlainString()
                + ", but the shortest has "
                + instance.edges().statedLength(least).toPlainString());
      }
    }
    return verifier.conclude();
  }

  /** For each way across an edge between two of the path's items, the shortest such edge. */
  private static Map<List<Integer>, Long> stepLengths(Links edges, int[] path) {
    BitSet onPath = new BitSet();
    IntStream.of(path).forEach(onPath::set);
    Map<List<Integer>, Long> lengths = new HashMap<>();
    for (int edge = 0; edge < edges.size(); edge++) {
      if (onPath.get(edges.from(edge)) && onPath.get(edges.to(edge))) {
        lengths.merge(List.of(edges.from(edge), edges.to(edge)), edges.length(edge), Math::min);
        lengths.merge(List.of(edges.to(edge), edges.from(edge)), edges.length(edge), Math::min);
      }
    }
    return lengths;
  }

  /** JGraphT adds lengths as doubles, which are exact while the lengths total at most 2^53. */
  private static long leastLength(PathKnapsack instance) {
    Links edges = instance.edges();
    if (IntStream.range(0, edges.size()).mapToLong(edges::length).sum() > 1L << 53) {
      return leastLengthInLongs(instance);
    }
    Graph<Integer, DefaultWeightedEdge> graph =
        new WeightedPseudograph<>(DefaultWeightedEdge.class);
    graph.addVertex(instance.from());
    for (int edge = 0; edge < edges.size(); edge++) {
      Graphs.addEdgeWithVertices(
          graph, edges.from(edge), edges.to(edge), (double) edges.length(edge));
    }
    return (long) new DijkstraShortestPath<>(graph).getPathWeight(instance.from(), instance.to());
  }

  private record Reached(int item, long length) {}

  private static long leastLengthInLongs(PathKnapsack instance) {
    Links edges = instance.edges();
    Map<Integer, List<Reached>> steps = new HashMap<>();
    for (int edge = 0; edge < edges.size(); edge++) {
      steps
          .computeIfAbsent(edges.from(edge), item -> new ArrayList<>())
          .add(new Reached(edges.to(edge), edges.length(edge)));
      steps
          .computeIfAbsent(edges.to(edge), item -> new ArrayList<>())
          .add(new Reached(edges.from(edge), edges.length(edge)));
    }
    Set<Integer> settled = new HashSet<>();
    PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparingLong(Reached::length));
    for (Reached next = new Reached(instance.from(), 0); ; next = queue.remove()) {
      if (next.item() == instance.to()) {
        return next.length();
      }
      if (settled.add(next.item())) {
        for (Reached step : steps.getOrDefault(next.item(), List.of())) {
          // No edge is then added twice, so the sum stays within the lengths' total.
          if (!settled.contains(step.item())) {
            queue.add(new Reached(step.item(), next.length() + step.length()));
          }
        }
      }
    }
  }
}
