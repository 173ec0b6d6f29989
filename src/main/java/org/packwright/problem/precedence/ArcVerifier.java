package org.packwright.problem.precedence;

import org.packwright.problem.items.ItemId;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.SelectionVerifier;

/** The rules that arcs put on a selection. */
final class ArcVerifier {
  private ArcVerifier() {}

  /** With the tail of an arc, its head is chosen. */
  static SelectionVerifier closed(ArcInstance instance, Selection solution) {
    Items items = instance.items();
    Links arcs = instance.arcs();
    SelectionVerifier verifier = new SelectionVerifier(items, solution);
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (verifier.holds(arcs.from(arc)) && !verifier.holds(arcs.to(arc))) {
        ItemId from = items.label(arcs.from(arc));
        ItemId to = items.label(arcs.to(arc));
        verifier.violation(
            "arc [" + from + ", " + to + "]: item " + from + " is chosen without item " + to);
      }
    }
    return verifier;
  }
}
