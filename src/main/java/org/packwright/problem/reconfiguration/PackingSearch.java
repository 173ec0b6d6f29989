package org.packwright.problem.reconfiguration;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.Optional;
import org.packwright.core.Algorithm;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Text;
import org.packwright.graph.BestFirst;

/**
 * A* over the packings at or above the threshold. Exact; time and memory exponential in the number
 * of items at worst.
 */
final class PackingSearch extends Algorithm<Reconfiguration, MoveSequence> {
  PackingSearch() {
    super("a-star", "A* over packings as bit sets; exact");
  }

  @Override
  public Outcome<MoveSequence> solve(Reconfiguration instance, Search<MoveSequence> search) {
    if (instance.lowerEnd() < instance.floor()) {
      return new Outcome.Infeasible<>("the start or the goal is itself under the threshold");
    }
    BestFirst states = new BestFirst(new PackingSpace(instance), true, search);
    Optional<LongArrayList> steps = states.run(bound -> search.tighten(BigDecimal.valueOf(bound)));
    if (steps.isEmpty()) {
      return new Outcome.Infeasible<>(
          "the start reaches "
              + Text.count(states.statesSeen(), "packing")
              + ", and the goal is not among them");
    }
    return new Outcome.Optimal<>(
        instance.changing(steps.get().longStream().mapToInt(item -> (int) item)),
        BigDecimal.valueOf(steps.get().size()));
  }
}
