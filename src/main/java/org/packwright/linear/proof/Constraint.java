package org.packwright.linear.proof;

import java.math.BigInteger;

/**
 * A linear constraint on integer variables.
 *
 * @param sense −1 for ≤, 0 for = and 1 for ≥
 */
record Constraint(Terms terms, int sense, Fraction side) {
  boolean isFalsehood() {
    return terms.variables.length == 0 && !admits(Fraction.of(0));
  }

  /** Whether the left side may have this value. */
  boolean admits(Fraction value) {
    int order = Integer.signum(value.compareTo(side));
    return order == 0 || order == sense;
  }

  boolean implies(Constraint other) {
    return isFalsehood()
        || ((sense == 0 || sense == other.sense)
            && other.admits(side)
            && terms.isSameAs(other.terms));
  }

  boolean isSameAs(Constraint other) {
    return sense == other.sense && side.compareTo(other.side) == 0 && terms.isSameAs(other.terms);
  }

  /** With the side rounded inwards, which is sound if the coefficients are integers. */
  Constraint rounded() {
    return sense == 0
        ? this
        : new Constraint(
            terms,
            sense,
            new Fraction(
                sense < 0 ? side.floor() : side.negate().floor().negate(), BigInteger.ONE));
  }

  /** Whether every integer point keeps to one of the two. */
  boolean splitsWith(Constraint other) {
    return sense * other.sense < 0
        && terms.areIntegers()
        && terms.isSameAs(other.terms)
        && side.isInteger()
        && other.side.isInteger()
        && side.floor().subtract(other.side.floor()).equals(BigInteger.valueOf(sense));
  }
}
