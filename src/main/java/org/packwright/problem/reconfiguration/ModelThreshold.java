package org.packwright.problem.reconfiguration;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The threshold as the models state it. The native algorithms work out their own. */
final class ModelThreshold {
  private ModelThreshold() {}

  /** In the units of the scaled values. Any threshold over the lower end is as bad as 1 over it. */
  static long of(Reconfiguration instance) {
    return instance
        .threshold()
        .orElse(BigDecimal.ZERO)
        .scaleByPowerOfTen(instance.items().valueScale())
        .min(BigDecimal.valueOf(instance.lowerEnd() + 1))
        .setScale(0, RoundingMode.CEILING)
        .longValueExact();
  }
}
