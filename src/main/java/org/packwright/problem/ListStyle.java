package org.packwright.problem;

/** How to read a solution that is a bare list. */
public enum ListStyle {
  /** Whichever of the two fits; an error if both do and they differ. */
  DETECT,
  /** The ids of the chosen items. */
  IDS,
  /** A 0 or 1 for each item, in the instance's order. */
  BITS
}
