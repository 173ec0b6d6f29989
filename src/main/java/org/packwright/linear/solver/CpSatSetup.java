package org.packwright.linear.solver;

import java.util.stream.IntStream;
import org.packwright.linear.LinearModel;

/** The ways in which CP-SAT is run. Most of its known errors are made in its presolve. */
public enum CpSatSetup {
  PRESOLVE,
  NO_PRESOLVE,
  /** Clause learning and propagation alone: no presolve, no probing and no linear relaxation. */
  BARE_SEARCH;

  /**
   * With a variable 20 times this wide in a big-M row, presolve calls feasible models infeasible.
   */
  private static final long WIDE = 100_000_000;

  static CpSatSetup safeFor(LinearModel model) {
    return IntStream.range(0, model.variableCount())
            .anyMatch(variable -> model.upper(variable) > WIDE || model.lower(variable) < -WIDE)
        ? NO_PRESOLVE
        : PRESOLVE;
  }

  /** The setup of a second run that is to confirm this one. */
  CpSatSetup other() {
    return this == NO_PRESOLVE ? BARE_SEARCH : NO_PRESOLVE;
  }
}
