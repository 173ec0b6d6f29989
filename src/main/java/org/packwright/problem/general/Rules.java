package org.packwright.problem.general;

import java.util.List;
import org.packwright.core.Internal;
import org.packwright.core.Sense;
import org.packwright.problem.items.Links;

/** What a general knapsack asks of its items, besides their numbers of copies. */
@Internal
public record Rules(
    Sense sense, Amounts objective, List<Limit> limits, Links arcs, Links conflicts) {
  public Rules {
    limits = List.copyOf(limits);
  }

  Rules seeking(Sense newSense, Amounts newObjective) {
    return new Rules(newSense, newObjective, limits, arcs, conflicts);
  }

  public Rules withLimits(List<Limit> others) {
    return new Rules(sense, objective, others, arcs, conflicts);
  }

  public Rules withLinks(Links newArcs, Links newConflicts) {
    return new Rules(sense, objective, limits, newArcs, newConflicts);
  }
}
