package org.packwright.linear.exact;

/** How a search for a solution ended. */
sealed interface Finding {
  /** A value for each variable. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Solution(long[] values) implements Finding {}

  /** There is none. */
  record Refutation(Inequality falsehood) implements Finding {}
}
