package org.packwright.problem.connected;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.Pseudograph;
import org.packwright.core.Verification;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.SelectionVerifier;

/** The definition of the connected knapsack. */
final class ConnectedVerifier {
  private ConnectedVerifier() {}

  static Verification verify(ConnectedKnapsack instance, Selection solution) {
    Items items = instance.items();
    Links edges = instance.edges();
    SelectionVerifier verifier = new SelectionVerifier(items, solution);
    instance.required().stream()
        .filter(item -> !verifier.holds(item))
        .forEach(
            item ->
                verifier.violation("the required item " + items.label(item) + " is not chosen"));
    Graph<Integer, DefaultEdge> chosen = new Pseudograph<>(DefaultEdge.class);
    IntStream.range(0, items.size()).filter(verifier::holds).forEach(chosen::addVertex);
    IntStream.range(0, edges.size())
        .filter(edge -> verifier.holds(edges.from(edge)) && verifier.holds(edges.to(edge)))
        .forEach(edge -> chosen.addEdge(edges.from(edge), edges.to(edge)));
    List<Set<Integer>> pieces = new ConnectivityInspector<>(chosen).connectedSets();
    if (pieces.size() > 1) {
      verifier.violation(
          "item "
              + items.label(Collections.min(pieces.get(1)))
              + " is not connected to item "
              + items.label(Collections.min(pieces.get(0)))
              + ": the chosen items fall into "
              + pieces.size()
              + " pieces");
    }
    return verifier.conclude();
  }
}
