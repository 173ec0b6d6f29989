package org.packwright.problem.items;

/** Which values a problem's items have. */
public enum Values {
  /** None of their own: an item is worth its weight. */
  WEIGHTS,
  NON_NEGATIVE,
  SIGNED
}
