package org.packwright.problem.connected;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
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
            item -> verifier.violation("the required item " + items.id(item) + " is not chosen"));
    List<Integer> chosen =
        IntStream.range(0, items.size()).filter(verifier::holds).boxed().toList();
    UnionFind<Integer> pieces = new UnionFind<>(new HashSet<>(chosen));
    IntStream.range(0, edges.size())
        .filter(edge -> verifier.holds(edges.from(edge)) && verifier.holds(edges.to(edge)))
        .forEach(edge -> pieces.union(edges.from(edge), edges.to(edge)));
    chosen.stream()
        .filter(item -> !pieces.inSameSet(item, chosen.get(0)))
        .findFirst()
        .ifPresent(
            item ->
                verifier.violation(
                    "item "
                        + items.id(item)
                        + " is not connected to item "
                        + items.id(chosen.get(0))
                        + ": the chosen items fall into "
                        + pieces.numberOfSets()
                        + " pieces"));
    return verifier.conclude();
  }
}
