package org.packwright.linear.proof;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The left side of a row: variables in ascending order, each with a numerator other than 0 over one
 * common denominator.
 */
final class Terms {
  final int[] variables;
  final BigInteger[] numerators;
  final BigInteger denominator;

  Terms(int[] variables, BigInteger[] numerators, BigInteger denominator) {
    this.variables = variables;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Of distinct variables in any order, with numerators that may be 0. */
  static Terms sorted(
      int[] variables, IntFunction<BigInteger> numeratorAt, BigInteger denominator) {
    int[] order = new int[variables.length];
    int size = 0;
    for (int at = 0; at < variables.length; at++) {
      order[size] = at;
      size += numeratorAt.apply(at).signum() == 0 ? 0 : 1;
    }
    IntArrays.stableSort(order, 0, size, (a, b) -> Integer.compare(variables[a], variables[b]));
    Terms terms = new Terms(new int[size], new BigInteger[size], denominator);
    for (int at = 0; at < size; at++) {
      terms.variables[at] = variables[order[at]];
      terms.numerators[at] = numeratorAt.apply(order[at]);
    }
    return terms;
  }

  boolean isSameAs(Terms other) {
    if (!Arrays.equals(variables, other.variables)) {
      return false;
    }
    return denominator.equals(other.denominator)
        ? Arrays.equals(numerators, other.numerators)
        : IntStream.range(0, variables.length)
            .allMatch(
                at ->
                    numerators[at]
                        .multiply(other.denominator)
                        .equals(other.numerators[at].multiply(denominator)));
  }

  boolean areIntegers() {
    return denominator.equals(BigInteger.ONE)
        || Stream.of(numerators).allMatch(numerator -> numerator.mod(denominator).signum() == 0);
  }

  Fraction valueAt(long[] point) {
    return new Fraction(
        IntStream.range(0, variables.length)
            .mapToObj(at -> numerators[at].multiply(BigInteger.valueOf(point[variables[at]])))
            .reduce(BigInteger.ZERO, BigInteger::add),
        denominator);
  }

  long bytes() {
    long bytes = 100L + denominator.bitLength() / Byte.SIZE;
    for (BigInteger numerator : numerators) {
      bytes += 72L + numerator.bitLength() / Byte.SIZE;
    }
    return bytes;
  }
}
