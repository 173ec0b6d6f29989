package org.packwright.linear.proof;

import java.math.BigInteger;

/** A rational number with a positive denominator, not always in lowest terms. */
record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
  static Fraction of(long number) {
    return new Fraction(BigInteger.valueOf(number), BigInteger.ONE);
  }

  int signum() {
    return numerator.signum();
  }

  boolean isInteger() {
    return denominator.equals(BigInteger.ONE) || numerator.mod(denominator).signum() == 0;
  }

  BigInteger floor() {
    return denominator.equals(BigInteger.ONE)
        ? numerator
        : numerator.subtract(numerator.mod(denominator)).divide(denominator);
  }

  Fraction negate() {
    return new Fraction(numerator.negate(), denominator);
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public String toString() {
    return isInteger() ? floor().toString() : numerator + "/" + denominator;
  }
}
