package org.packwright.fuzz;

import java.math.BigInteger;
import java.util.Comparator;

/**
 * Which case an instance is. Origins are ordered as a run meets them: the sweep first, and then
 * from small numbers upward.
 *
 * @param seed that of a generated case, or the place of a tiny one in the sweep
 * @param digits the least power of ten that no number exceeds; 0 where that is not measured
 */
public record Origin(boolean swept, int digits, long seed) implements Comparable<Origin> {
  static final int MOST_DIGITS = 200;

  private static final Comparator<Origin> ORDER =
      Comparator.comparing((Origin origin) -> !origin.swept)
          .thenComparingInt(origin -> origin.swept ? 0 : origin.digits)
          .thenComparingLong(Origin::seed);

  static int digitsOf(BigInteger magnitude) {
    return magnitude.compareTo(BigInteger.ONE) <= 0
        ? 0
        : Math.min(MOST_DIGITS, magnitude.subtract(BigInteger.ONE).toString().length());
  }

  /** For a file's name. */
  public String label() {
    return (swept ? "tiny" : "") + seed;
  }

  @Override
  public int compareTo(Origin other) {
    return ORDER.compare(this, other);
  }
}
