package org.packwright.problem.path;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BiFunction;
import org.packwright.core.Numbers;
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
              + items.id(instance.from())
              + " to item "
              + items.id(instance.to()));
    }
    BiFunction<Integer, Integer, Optional<Long>> lengths = instance.lengths();
    long length = 0;
    for (int step = 1; step < path.length; step++) {
      Optional<Long> edge = lengths.apply(path[step - 1], path[step]);
      if (edge.isEmpty()) {
        verifier.violation(
            "no edge joins item " + items.id(path[step - 1]) + " to item " + items.id(path[step]));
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

  private record Reached(int item, long length) {}

  private static long leastLength(PathKnapsack instance) {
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
          queue.add(new Reached(step.item(), Numbers.saturatedSum(next.length(), step.length())));
        }
      }
    }
  }
}
