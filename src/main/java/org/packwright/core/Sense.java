package org.packwright.core;

import java.math.BigDecimal;
import java.util.Locale;

/** Whether a problem seeks the largest or the smallest objective. */
public enum Sense {
  MAXIMISE,
  MINIMISE;

  /** Whether {@code candidate} is strictly better than {@code other}. */
  public boolean prefers(BigDecimal candidate, BigDecimal other) {
    int order = candidate.compareTo(other);
    return this == MAXIMISE ? order > 0 : order < 0;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
