package org.packwright.linear.exact;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Σ amount·variable ≤ limit, with the variables in ascending order, and why it holds. The reason is
 * worked out only if a refutation comes to rest on it.
 */
final class Inequality {
  /** The number of one that needs no row in the proof. */
  static final int UNWRITTEN = -1;

  final int[] variables;
  final long[] amounts;
  final BigInteger limit;

  /** The other half of an equation. */
  @Nullable Inequality opposite;

  /** Null once it has been worked out, or if there is nothing to work out. */
  @Nullable Reason reason;

  /** Without a reason: the depths of the branches that it depends on. */
  BitSet depths = Ledger.NO_DEPTHS;

  /** Its row in the proof, which states it times {@link #sign}. */
  int number = UNWRITTEN;

  int sign = 1;

  /**
   * It follows from a sum of others and from the bounds at some time, once that sum is divided and
   * rounded down.
   */
  record Reason(Combination sum, BigInteger divisor, int time) {}

  Inequality(int[] variables, long[] amounts, BigInteger limit) {
    this.variables = variables;
    this.amounts = amounts;
    this.limit = limit;
  }

  static Inequality falsehood() {
    return new Inequality(new int[0], new long[0], BigInteger.ONE.negate());
  }

  /** An upper bound, or with the direction −1 a lower one. */
  static Inequality bound(int variable, int direction, long value) {
    return new Inequality(
        new int[] {variable}, new long[] {direction}, BigInteger.valueOf(direction * value));
  }

  int size() {
    return variables.length;
  }

  Inequality because(Reason why) {
    reason = why;
    return this;
  }

  Inequality stated(int itsNumber, int itsSign) {
    number = itsNumber;
    sign = itsSign;
    return this;
  }

  /** The left side times −1, under another limit. */
  Inequality negated(BigInteger newLimit) {
    return new Inequality(
        variables, LongStream.of(amounts).map(Math::negateExact).toArray(), newLimit);
  }

  void pairWith(Inequality other) {
    opposite = other;
    other.opposite = this;
  }

  /** By how much a point is over the limit, in floating point. */
  double excess(double[] point) {
    double total = 0;
    for (int at = 0; at < variables.length; at++) {
      total += (double) amounts[at] * point[variables[at]];
    }
    return total - limit.doubleValue();
  }

  boolean holdsAt(long[] point) {
    BigInteger total = BigInteger.ZERO;
    for (int at = 0; at < variables.length; at++) {
      long value = point[variables[at]];
      total =
          value == 0
              ? total
              : total.add(BigInteger.valueOf(amounts[at]).multiply(BigInteger.valueOf(value)));
    }
    return total.compareTo(limit) <= 0;
  }
}
