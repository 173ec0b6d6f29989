package org.packwright.problem.conflict;

import org.packwright.core.Verification;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.SelectionVerifier;

/** The definition of the knapsack problem with conflicts. */
final class ConflictVerifier {
  private ConflictVerifier() {}

  static Verification verify(ConflictKnapsack instance, Selection solution) {
    Items items = instance.items();
    Links conflicts = instance.conflicts();
    SelectionVerifier verifier = new SelectionVerifier(items, solution);
    for (int pair = 0; pair < conflicts.size(); pair++) {
      int one = conflicts.from(pair);
      int other = conflicts.to(pair);
      if (verifier.holds(one) && verifier.holds(other)) {
        verifier.violation(
            "items " + items.label(one) + " and " + items.label(other) + " are in conflict");
      }
    }
    return verifier.conclude();
  }
}
