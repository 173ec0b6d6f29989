package org.packwright.linear;

/** How a row's left side stands to its right side. */
public enum Relation {
  AT_MOST,
  AT_LEAST,
  EQUAL;

  public String symbol() {
    return switch (this) {
      case AT_MOST -> "<=";
      case AT_LEAST -> ">=";
      case EQUAL -> "=";
    };
  }
}
