package org.packwright.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * The best distinct solutions of an instance, best first. Each has passed the verifier.
 *
 * @param complete whether it is proven that there are no more
 * @param stoppedBy why the work ended early, if it did; the solutions listed are still the best
 */
public record Ranking<S>(List<Entry<S>> solutions, boolean complete, Optional<String> stoppedBy) {
  /** A solution with its objective, in the instance's own units. */
  public record Entry<S>(S solution, BigDecimal objective) {}

  public Ranking {
    solutions = List.copyOf(solutions);
  }
}
