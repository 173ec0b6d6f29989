package org.packwright.core;

import java.util.Locale;

/** The conclusion of a cross-check. */
public enum Verdict {
  /** Nothing is at fault, and a native method and a model each proved the answer. */
  AGREE,
  /** At least one run is at fault. */
  DISAGREE,
  /** Nothing is at fault, but the answer lacks two independent proofs. */
  UNDECIDED;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
