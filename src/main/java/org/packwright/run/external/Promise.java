package org.packwright.run.external;

import java.math.BigDecimal;
import java.util.Optional;
import org.packwright.core.InputException;

/**
 * What an algorithm under test says of its answers.
 *
 * @param exact whether they are optima
 * @param ratio the worst ratio to the optimum that they may have
 */
public record Promise(boolean exact, Optional<BigDecimal> ratio) {
  public static final Promise OPTIMUM = new Promise(true, Optional.empty());

  /** A heuristic's: its answers need only be valid. */
  public static final Promise NOTHING = new Promise(false, Optional.empty());

  public static Promise within(BigDecimal ratio) {
    if (ratio.signum() <= 0) {
      throw new InputException(
          "the ratio is "
              + ratio
              + "; give a positive one, such as 0.5 or 2 for a 2-approximation");
    }
    return new Promise(false, Optional.of(ratio));
  }
}
