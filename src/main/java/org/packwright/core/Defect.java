package org.packwright.core;

import java.util.Locale;

/** The ways in which a run can be at fault. */
public enum Defect {
  CRASH,
  HANG,
  UNREADABLE_OUTPUT,
  INVALID_SOLUTION,
  MISSTATED_OBJECTIVE,
  WRONG_OPTIMUM,
  UNATTAINABLE_OBJECTIVE,
  WRONG_BOUND,
  FALSE_INFEASIBLE,
  BROKEN_GUARANTEE,
  /** Found by fuzzing alone: reading a file changed its instance. */
  MISREAD;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
