package org.packwright.linear.solution;

/** How an outside solver says that its run ended. */
public enum Ending {
  OPTIMAL,
  FEASIBLE,
  INFEASIBLE,
  NO_SOLUTION;

  public boolean hasSolution() {
    return this == OPTIMAL || this == FEASIBLE;
  }
}
