package org.packwright.linear.exact;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of inequalities, each times a positive integer. */
record Combination(List<Inequality> parts, List<BigInteger> factors) {
  static final Combination NOTHING = new Combination(List.of(), List.of());

  /** The sum itself, with the variables in ascending order. Some amounts may be 0. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Total(int[] variables, BigInteger[] amounts, BigInteger limit) {}

  static Combination of(Inequality... parts) {
    return new Combination(List.of(parts), Collections.nCopies(parts.length, BigInteger.ONE));
  }

  /**
   * The scratch array has an entry for each variable. All are null before, and again afterwards.
   */
  Total total(@Nullable BigInteger[] scratch) {
    IntArrayList touched = new IntArrayList();
    BigInteger limit = BigInteger.ZERO;
    for (int index = 0; index < parts.size(); index++) {
      Inequality part = parts.get(index);
      BigInteger factor = factors.get(index);
      limit = limit.add(factor.multiply(part.limit));
      for (int at = 0; at < part.size(); at++) {
        BigInteger term = times(factor, part.amounts[at]);
        BigInteger before = scratch[part.variables[at]];
        scratch[part.variables[at]] = before == null ? term : before.add(term);
        if (before == null) {
          touched.add(part.variables[at]);
        }
      }
    }
    int[] variables = touched.toIntArray();
    Arrays.sort(variables);
    BigInteger[] amounts = new BigInteger[variables.length];
    for (int at = 0; at < variables.length; at++) {
      amounts[at] = requireNonNull(scratch[variables[at]]);
      scratch[variables[at]] = null;
    }
    return new Total(variables, amounts, limit);
  }

  static BigInteger times(BigInteger number, long factor) {
    if (factor == 0 || factor == 1) {
      return factor == 0 ? BigInteger.ZERO : number;
    }
    return number.bitLength() + Long.SIZE - Long.numberOfLeadingZeros(Math.abs(factor))
            < Long.SIZE - 1
        ? BigInteger.valueOf(number.longValue() * factor)
        : number.multiply(BigInteger.valueOf(factor));
  }
}
