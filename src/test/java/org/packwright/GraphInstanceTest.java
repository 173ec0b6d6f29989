package org.packwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedGraph;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.packwright.core.Instance;
import org.packwright.problem.conflict.ConflictKnapsack;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Selection;
import org.packwright.problem.knapsack.Knapsack;
import org.packwright.problem.path.PathKnapsack;
import org.packwright.problem.precedence.DigraphSubsetSum;
import org.packwright.problem.precedence.PrecedenceKnapsack;
import org.packwright.problem.reconfiguration.Reconfiguration;

class GraphInstanceTest {
  private record Town(String name, double cost, int worth) {}

  private static final Town A = new Town("a", 0.1, 1);
  private static final Town B = new Town("b", 0.1, 9);
  private static final Town C = new Town("c", 0.1, 2);
  private static final Town D = new Town("d", 0.1, 1);

  private final Graph<Town, DefaultWeightedEdge> roads =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

  GraphInstanceTest() {
    Graphs.addEdgeWithVertices(roads, A, B, 0.4);
    Graphs.addEdgeWithVertices(roads, B, D, 0.4);
    Graphs.addEdgeWithVertices(roads, C, A, 0.1);
    Graphs.addEdgeWithVertices(roads, D, C, 0.2);
  }

  /** Three towns fit only if 0.1 is exactly a tenth. */
  private static <I, E> GraphInstanceBuilder<I, Town, E> threeFit(
      GraphInstanceBuilder<I, Town, E> builder) {
    return builder.capacity(0.3).weight(Town::cost).value(Town::worth);
  }

  private static List<Town> best(
      GraphInstanceBuilder<? extends Instance<Selection>, Town, ?> builder) {
    GraphInstance<? extends Instance<Selection>, Town> built = builder.build();
    return built.vertices(Packwright.solve(built.instance()).solution().orElseThrow());
  }

  @Test
  void aPathComesBackAsVerticesInOrder() {
    assertThat(best(threeFit(GraphInstance.of(PathKnapsack.ANY_PATH, roads)).ends(D, A)))
        .containsExactly(D, B, A);
    assertThat(best(threeFit(GraphInstance.of(PathKnapsack.SHORTEST_PATH, roads)).ends(D, A)))
        .containsExactly(D, C, A);
    assertThat(
            best(
                threeFit(GraphInstance.of(PathKnapsack.SHORTEST_PATH, roads))
                    .ends(D, A)
                    .length(edge -> 1)))
        .containsExactly(D, B, A);
  }

  @Test
  void edgesServeAsConflictsOrConnections() {
    assertThat(best(threeFit(GraphInstance.of(ConflictKnapsack.PROBLEM, roads))))
        .containsExactlyInAnyOrder(B, C);
    assertThat(
            best(
                threeFit(GraphInstance.of(ConnectedKnapsack.PROBLEM, roads))
                    .required(List.of(C, D))))
        .containsExactlyInAnyOrder(B, C, D);
  }

  @Test
  void anArcPointsToWhatIsNeeded() {
    Graph<Town, DefaultEdge> needs = new SimpleDirectedGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(needs, B, A);
    Graphs.addEdgeWithVertices(needs, C, A);
    assertThat(best(threeFit(GraphInstance.of(PrecedenceKnapsack.PROBLEM, needs)).capacity(0.2)))
        .containsExactlyInAnyOrder(A, B);
    assertThat(
            best(
                GraphInstance.of(DigraphSubsetSum.STRONG, needs)
                    .capacity(99)
                    .weight(Town::worth)
                    .count(1)))
        .containsExactly(A);
    assertThatThrownBy(() -> GraphInstance.of(ConnectedKnapsack.PROBLEM, needs))
        .hasMessageContaining("give an undirected graph");
  }

  @Test
  void movesAndSelectionsTranslateBothWays() {
    GraphInstance<Reconfiguration, Town> built =
        threeFit(GraphInstance.of(Reconfiguration.KNAPSACK, roads))
            .between(List.of(B), List.of(C))
            .threshold(2)
            .build();
    assertThat(
            Packwright.solve(built.instance()).solution().orElseThrow().moves().stream()
                .map(move -> built.vertex(move.item())))
        .containsExactly(C, B);
    assertThat(built.vertices(built.selection(List.of(D, A)))).containsExactly(D, A);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> GraphInstance.of(PrecedenceKnapsack.PROBLEM, roads))
        .hasMessageContaining("give a directed graph");
    assertThatThrownBy(() -> GraphInstance.of(Knapsack.PROBLEM, roads))
        .hasMessageContaining("has no graph");
    assertThatThrownBy(
            () ->
                threeFit(GraphInstance.of(ConflictKnapsack.PROBLEM, roads))
                    .weight(town -> Double.NaN)
                    .build())
        .hasMessageContaining("NaN");
    assertThatThrownBy(
            () ->
                threeFit(GraphInstance.of(PathKnapsack.ANY_PATH, roads))
                    .ends(A, new Town("z", 1, 1))
                    .build())
        .hasMessageContaining("no vertex of the graph");
  }
}
