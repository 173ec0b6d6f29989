package org.packwright.problem;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * What someone says about an instance.
 *
 * @param objective the objective that they state, if any
 * @param infeasible whether they say that there is no solution
 */
public record Claim<S>(Optional<S> solution, Optional<BigDecimal> objective, boolean infeasible) {
  public static <S> Claim<S> of(S solution) {
    return new Claim<>(Optional.of(solution), Optional.empty(), false);
  }

  public static <S> Claim<S> noSolution() {
    return new Claim<>(Optional.empty(), Optional.empty(), true);
  }
}
