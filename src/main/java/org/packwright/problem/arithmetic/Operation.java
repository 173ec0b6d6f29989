package org.packwright.problem.arithmetic;

/** How a term y is folded into the running value x. */
public enum Operation {
  ADD,
  MULTIPLY,
  POWER,
  REVERSE_POWER,
  SKIP
}
