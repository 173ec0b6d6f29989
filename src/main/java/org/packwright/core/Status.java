package org.packwright.core;

import java.util.Locale;

/** What a method established about an instance. */
public enum Status {
  /** A solution, proven best. */
  OPTIMAL,
  /** A proof that there is no solution. */
  INFEASIBLE,
  /** A solution, not proven best. */
  FEASIBLE,
  /** A limit ended the work before any solution was found. */
  UNKNOWN,
  /** The method does not apply to the instance. */
  DECLINED,
  /** The method crashed, hung, or gave an answer that the verifier refused. */
  ERROR;

  public boolean isProof() {
    return this == OPTIMAL || this == INFEASIBLE;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
