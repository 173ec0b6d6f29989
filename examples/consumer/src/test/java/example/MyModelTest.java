package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import java.util.List;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.packwright.ChocoModel;
import org.packwright.CpSatModel;
import org.packwright.GraphInstance;
import org.packwright.Packwright;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Selection;
import org.packwright.problem.knapsack.Knapsack;

class MyModelTest {
  /** Left alone, its best solution is a and b. */
  private final Knapsack knapsack =
      Knapsack.withCapacity(9).item("a", 4, 5).item("b", 5, 6).item("c", 6, 9).build();

  @Test
  void aConstraintOfMyOwnInChoco() {
    ChocoModel<Selection> choco = ChocoModel.of(knapsack);
    choco.chosen("a").imp(choco.chosen("b").not()).post();
    assertEquals(Selection.of("c"), choco.optimise().orElseThrow());
  }

  @Test
  void aConstraintOfMyOwnInCpSat() {
    CpSatModel<Selection> cpSat = CpSatModel.of(knapsack);
    cpSat
        .model()
        .addLessOrEqual(LinearExpr.sum(cpSat.chosen().values().toArray(BoolVar[]::new)), 1);
    CpSolver solver = cpSat.newSolver();
    solver.solve(cpSat.model());
    assertEquals(Selection.of("c"), cpSat.solution(solver).orElseThrow());
  }

  record Parcel(String name, double price, int habitat) {}

  @Test
  void aGraphOfMyOwn() {
    Parcel marsh = new Parcel("marsh", 1.5, 8);
    Parcel field = new Parcel("field", 1, 1);
    Parcel wood = new Parcel("wood", 2, 7);
    Parcel heath = new Parcel("heath", 2.5, 6);
    Graph<Parcel, DefaultEdge> borders = new SimpleGraph<>(DefaultEdge.class);
    Graphs.addEdgeWithVertices(borders, marsh, field);
    Graphs.addEdgeWithVertices(borders, field, wood);
    Graphs.addEdgeWithVertices(borders, wood, heath);

    GraphInstance<ConnectedKnapsack, Parcel> reserve =
        GraphInstance.of(ConnectedKnapsack.PROBLEM, borders)
            .capacity(4.5)
            .weight(Parcel::price)
            .value(Parcel::habitat)
            .build();
    Selection best = Packwright.solve(reserve.instance()).solution().orElseThrow();
    assertEquals(List.of(marsh, field, wood), reserve.vertices(best));
  }
}
