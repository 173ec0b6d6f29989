package org.packwright.problem.precedence;

/** The four problems of Gourvès, Monnot and Tlilane. */
public enum Variant {
  STRONG,
  WEAK,
  MAXIMAL,
  MAXIMAL_WEAK;

  /** Whether an item is forced only by all its in-neighbours together, rather than by any one. */
  public boolean isWeak() {
    return this == WEAK || this == MAXIMAL_WEAK;
  }

  /** Whether the lightest solution that cannot be extended is sought, rather than the heaviest. */
  public boolean isMaximal() {
    return this == MAXIMAL || this == MAXIMAL_WEAK;
  }
}
