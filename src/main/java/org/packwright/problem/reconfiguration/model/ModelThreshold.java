package org.packwright.problem.reconfiguration.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.packwright.problem.reconfiguration.Reconfiguration;

/** The threshold as the models state it. The native algorithms work out their own. */
public final class ModelThreshold {
  private ModelThreshold() {}

  /** In the units of the scaled values. Any threshold over the lower end is as bad as 1 over it. */
  public static long of(Reconfiguration instance) {
    return instance
        .threshold()
        .orElse(BigDecimal.ZERO)
        .scaleByPowerOfTen(instance.items().valueScale())
        .min(BigDecimal.valueOf(instance.lowerEnd() + 1))
        .setScale(0, RoundingMode.CEILING)
        .longValueExact();
  }
}
