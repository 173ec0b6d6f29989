package org.packwright.reduction;

import static org.packwright.reduction.Reduction.subsets;
import static org.packwright.reduction.Reduction.yesOrNo;
import static org.packwright.reduction.SourceGraph.edge;
import static org.packwright.reduction.SourceGraph.vertex;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.data.Data;

/** The reductions whose source is a graph. */
final class GraphReductions {
  private GraphReductions() {}

  static List<Reduction<?>> all() {
    Function<SourceFile, SourceGraph> plain = file -> SourceGraph.read(file, 0, 0);
    Function<SourceFile, SourceGraph> sized =
        file -> SourceGraph.read(file, file.parameter("k", "the size that is asked for"), 0);
    return List.of(
        new Reduction<>(
            "clique",
            "digraph-subset-sum",
            "is there a clique of --k vertices? (Gourves et al., Theorem 4.1)",
            sized,
            SourceGraph::random,
            GraphReductions::clique,
            graph ->
                yesOrNo(
                    subsets(graph.size())
                        .anyMatch(
                            set ->
                                Integer.bitCount(set) == graph.k()
                                    && graph.edgesWith(2, set)
                                        == graph.k() * (graph.k() - 1L) / 2))),
        new Reduction<>(
            "independent-set",
            "weak-digraph-subset-sum",
            "the largest independent set (Gourves et al., Theorem 5.2)",
            plain,
            SourceGraph::random,
            GraphReductions::heavyEdges,
            GraphReductions::largestIndependentSet),
        new Reduction<>(
            "independent-dominating-set",
            "maximal-weak-digraph-subset-sum",
            "the smallest maximal independent set (Gourves et al., Theorem 5.2)",
            plain,
            SourceGraph::random,
            GraphReductions::heavyEdges,
            graph ->
                ""
                    + independentSets(graph)
                        .filter(
                            set ->
                                graph
                                    .vertices()
                                    .allMatch(
                                        v ->
                                            ((set >> v) & 1) == 1
                                                || graph.edgesWith(2, set | (1 << v)) > 0))
                        .map(Integer::bitCount)
                        .min()
                        .orElseThrow()),
        new Reduction<>(
            "vertex-cover",
            "connected-knapsack",
            "is there a vertex cover of --k vertices? (Dey et al., Theorem 1)",
            sized,
            SourceGraph::random,
            graph -> Reduction.Image.yesIfOptimumIs(graph.edges().size(), covering(graph, true)),
            graph -> yesOrNo(mostCovered(graph) == graph.edges().size())),
        new Reduction<>(
            "partial-vertex-cover",
            "connected-knapsack",
            "the most edges that --k vertices cover (Dey et al., Theorem 5)",
            sized,
            SourceGraph::random,
            graph -> Reduction.Image.sameOptimum(covering(graph, false)),
            graph -> "" + mostCovered(graph)),
        new Reduction<>(
            "hamiltonian-path",
            "path-knapsack",
            "is there a path through all vertices, --from one --to another? (Dey et al., Theorem"
                + " 6)",
            file ->
                SourceGraph.read(
                    file,
                    file.parameter("from", "the path's first vertex") - 1,
                    file.parameter("to", "the path's last vertex") - 1),
            SourceGraph::random,
            GraphReductions::hamiltonian,
            GraphReductions::hasHamiltonianPath),
        new Reduction<>(
            "independent-set-maxmin",
            "maxmin-subset-sum-reconfiguration",
            "the largest independent set (Ito and Demaine, Theorem 3)",
            plain,
            SourceGraph::random,
            GraphReductions::twoBlocks,
            GraphReductions::largestIndependentSet));
  }

  private static IntStream independentSets(SourceGraph graph) {
    return subsets(graph.size()).filter(set -> graph.edgesWith(2, set) == 0);
  }

  private static String largestIndependentSet(SourceGraph graph) {
    return "" + independentSets(graph).map(Integer::bitCount).max().orElseThrow();
  }

  private static long mostCovered(SourceGraph graph) {
    return subsets(graph.size())
        .filter(set -> Integer.bitCount(set) <= graph.k())
        .mapToLong(set -> graph.edgesWith(1, set))
        .max()
        .orElseThrow();
  }

  private static String hasHamiltonianPath(SourceGraph graph) {
    // For each set of vertices, those at which a path through just them can end.
    int[] ends = new int[(int) subsets(graph.size()).count()];
    ends[1 << graph.k()] = 1 << graph.k();
    subsets(graph.size())
        .forEach(
            set ->
                graph
                    .edges()
                    .forEach(
                        edge ->
                            IntStream.of(0, 1)
                                .filter(
                                    side ->
                                        ((ends[set] >> edge.get(side)) & 1) == 1
                                            && ((set >> edge.get(1 - side)) & 1) == 0)
                                .forEach(
                                    side ->
                                        ends[set | (1 << edge.get(1 - side))] |=
                                            1 << edge.get(1 - side))));
    return yesOrNo(((ends[ends.length - 1] >> graph.other()) & 1) == 1);
  }

  /**
   * A vertex becomes a cycle that weighs 1, and an edge a six-node gadget that weighs more than all
   * vertices and needs both its cycles. The capacity is then filled only by k vertices with all
   * edges between them. Where each vertex has two edges or more, every node has three arcs, as in
   * the paper.
   */
  private static Reduction.Image clique(SourceGraph graph) {
    ImageBuilder image = new ImageBuilder();
    long heavy = Math.max(graph.size(), Math.min(graph.k(), 1 << 20)) + 1L;
    int[] used = new int[graph.size()];
    for (List<Integer> edge : graph.edges()) {
      IntFunction<String> node = i -> edge(edge) + "." + i % 6;
      IntStream.range(0, 6)
          .forEach(
              i ->
                  image
                      .item(node.apply(i), i == 0 ? heavy : 0)
                      .link(node.apply(i), node.apply(i + 1)));
      IntStream.of(0, 1)
          .forEach(
              side ->
                  image
                      .link(node.apply(3 * side + 1), node.apply(3 * side + 5))
                      .link(
                          node.apply(3 * side),
                          vertex(edge.get(side)) + "." + used[edge.get(side)]++));
    }
    graph
        .vertices()
        .forEach(
            v ->
                IntStream.range(0, Math.max(1, used[v]))
                    .forEach(
                        i ->
                            image
                                .item(vertex(v) + "." + i, i == 0 ? 1 : 0)
                                .link(
                                    vertex(v) + "." + i,
                                    vertex(v) + "." + (i + 1) % Math.max(1, used[v]))));
    long k = Math.min(graph.k(), heavy - 1);
    return Reduction.Image.yesIfOptimumIs(
        k * (k - 1) / 2 * heavy + k, image.fields(k * (k - 1) / 2 * heavy + k, "arcs"));
  }

  private static Reduction.Image heavyEdges(SourceGraph graph) {
    ImageBuilder image = new ImageBuilder();
    graph.vertices().forEach(v -> image.item(vertex(v), 1));
    graph
        .edges()
        .forEach(
            edge ->
                image
                    .item(edge(edge), graph.size() + 1L)
                    .link(vertex(edge.get(0)), edge(edge))
                    .link(vertex(edge.get(1)), edge(edge)));
    return Reduction.Image.sameOptimum(image.fields(graph.size(), "arcs"));
  }

  /**
   * The vertices hang from a free path or hub. It is required, since otherwise one edge alone would
   * be a solution at k = 0.
   */
  private static Data.Struct covering(SourceGraph graph, boolean onPath) {
    ImageBuilder image = new ImageBuilder().item("g0", 0, 0);
    graph
        .vertices()
        .filter(v -> onPath && v > 0)
        .forEach(v -> image.item("g" + v, 0, 0).link("g" + (v - 1), "g" + v));
    graph
        .vertices()
        .forEach(v -> image.item(vertex(v), 1, 0).link(vertex(v), "g" + (onPath ? v : 0)));
    graph
        .edges()
        .forEach(
            edge ->
                image
                    .item(edge(edge), 0, 1)
                    .link(vertex(edge.get(0)), edge(edge))
                    .link(vertex(edge.get(1)), edge(edge)));
    return image.fields(graph.k(), "edges").with("required", ImageBuilder.ids(Stream.of("g0")));
  }

  private static Reduction.Image hamiltonian(SourceGraph graph) {
    ImageBuilder image = new ImageBuilder();
    graph.vertices().forEach(v -> image.item(vertex(v), 0, 1));
    graph.edges().forEach(edge -> image.link(vertex(edge.get(0)), vertex(edge.get(1))));
    return Reduction.Image.yesIfOptimumIs(
        graph.size(),
        image.fields(0, "edges").with("from", vertex(graph.k())).with("to", vertex(graph.other())));
  }

  private static Reduction.Image twoBlocks(SourceGraph graph) {
    ImageBuilder image =
        new ImageBuilder().item("b1", graph.size() + 1L).item("b2", graph.size() + 1L);
    graph.vertices().forEach(v -> image.item(vertex(v), 1));
    graph.edges().forEach(edge -> image.link(vertex(edge.get(0)), vertex(edge.get(1))));
    return Reduction.Image.sameOptimum(
        image
            .fields(2L * graph.size() + 1, "conflicts")
            .with("start", ImageBuilder.ids(Stream.of("b1")))
            .with("goal", ImageBuilder.ids(Stream.of("b2"))));
  }
}
