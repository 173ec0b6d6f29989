package org.packwright.problem.precedence;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Text;
import org.packwright.core.Verification;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.SelectionVerifier;

/** The definitions of the four digraph problems. */
final class DigraphVerifier {
  private final DigraphSubsetSum instance;
  private final Items items;
  private final List<Set<Integer>> heads;
  private final List<Set<Integer>> tails;

  private DigraphVerifier(DigraphSubsetSum instance) {
    this.instance = instance;
    items = instance.items();
    heads = Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(items.size()).toList();
    tails = Stream.<Set<Integer>>generate(LinkedHashSet::new).limit(items.size()).toList();
    Links arcs = instance.arcs().withoutLoops();
    for (int arc = 0; arc < arcs.size(); arc++) {
      heads.get(arcs.from(arc)).add(arcs.to(arc));
      tails.get(arcs.to(arc)).add(arcs.from(arc));
    }
  }

  static Verification verify(DigraphSubsetSum instance, Selection solution) {
    Variant variant = instance.variant();
    SelectionVerifier verifier =
        variant.isWeak()
            ? new SelectionVerifier(instance.items(), solution)
            : ArcVerifier.closed(instance, solution);
    if (instance.count().isPresent() && solution.ids().size() != instance.count().getAsInt()) {
      verifier.violation(
          "it has "
              + Text.count(solution.ids().size(), "item")
              + ", not the count of "
              + instance.count().getAsInt());
    }
    if (variant != Variant.STRONG) {
      new DigraphVerifier(instance).check(verifier);
    }
    return verifier.conclude();
  }

  private void check(SelectionVerifier verifier) {
    int[] outside =
        IntStream.range(0, items.size()).filter(item -> !verifier.holds(item)).toArray();
    for (int item : outside) {
      if (instance.variant().isWeak()
          && !tails.get(item).isEmpty()
          && tails.get(item).stream().allMatch(verifier::holds)) {
        verifier.violation(
            "item " + items.id(item) + " is left out, though all its in-neighbours are chosen");
      }
    }
    if (instance.variant().isMaximal() && verifier.conclude().valid()) {
      long room =
          items.capacity()
              - IntStream.range(0, items.size())
                  .filter(verifier::holds)
                  .mapToLong(items::weight)
                  .sum();
      // Any larger solution holds some further item and all that it forces, and those alone make
      // one.
      Arrays.stream(outside)
          .filter(item -> fitsWithAllItForces(item, room, verifier))
          .findFirst()
          .ifPresent(
              item ->
                  verifier.violation(
                      "it is not maximal: item "
                          + items.id(item)
                          + ", with all that it forces, still fits"));
    }
  }

  private boolean fitsWithAllItForces(int first, long room, SelectionVerifier verifier) {
    Set<Integer> added = new HashSet<>(Set.of(first));
    Predicate<Integer> present = item -> verifier.holds(item) || added.contains(item);
    for (Deque<Integer> open = new ArrayDeque<>(added); !open.isEmpty(); ) {
      int item = open.remove();
      room -= items.weight(item);
      if (room < 0) {
        return false;
      }
      for (int head : heads.get(item)) {
        if (!present.test(head)
            && (!instance.variant().isWeak() || tails.get(head).stream().allMatch(present))) {
          added.add(head);
          open.add(head);
        }
      }
    }
    return true;
  }
}
