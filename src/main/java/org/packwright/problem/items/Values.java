package org.packwright.problem.items;

import org.packwright.core.Internal;

/** Which values a problem's items have. */
@Internal
public enum Values {
  /** None of their own: an item is worth its weight. */
  WEIGHTS,
  NON_NEGATIVE,
  SIGNED
}
