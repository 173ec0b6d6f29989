package org.packwright.linear.exact;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The cuts that one row gives when it is divided and rounded: on the number of copies that fit, and
 * on the multiples of one of its amounts.
 */
final class RoundingCuts {
  private static final int DIVISORS = 3;

  private final Box box;
  private final Ledger ledger;
  private final Steering steering;

  RoundingCuts(Box box, Ledger ledger, Steering steering) {
    this.box = box;
    this.ledger = ledger;
    this.steering = steering;
  }

  static boolean cutsOff(Inequality cut, Steering steering) {
    return cut.excess(steering.point) > 0.02 + 1e-9 * Math.abs(cut.limit.doubleValue());
  }

  /** The first of the row's cuts that the relaxation's point breaks. */
  Optional<Inequality> of(Inequality row) {
    long[] divisors =
        IntStream.range(0, row.size())
            .filter(at -> steering.isFractional(row.variables[at]))
            .mapToLong(at -> Math.abs(row.amounts[at]))
            .filter(amount -> amount > 1)
            .distinct()
            .limit(DIVISORS)
            .toArray();
    return divisors.length == 0
        ? Optional.empty()
        : Stream.concat(
                cardinality(row).stream(),
                LongStream.of(divisors).mapToObj(divisor -> multiples(row, divisor)))
            .filter(cut -> cutsOff(cut, steering))
            .findFirst();
  }

  /** The smallest amounts are taken first, and the one that no longer fits is the divisor. */
  private Optional<Inequality> cardinality(Inequality row) {
    int[] order = IntStream.range(0, row.size()).toArray();
    IntArrays.unstableSort(
        order, (a, b) -> Long.compare(Math.abs(row.amounts[a]), Math.abs(row.amounts[b])));
    double room = row.limit.doubleValue();
    for (int at = 0; at < row.size(); at++) {
      room -=
          (double) row.amounts[at]
              * (double) box.least(row.variables[at], Long.signum(row.amounts[at]));
    }
    for (int at : order) {
      room -= Math.abs((double) row.amounts[at]) * (double) box.width(row.variables[at]);
      if (room < 0) {
        return Optional.of(cut(row, Long::signum, Math.abs(row.amounts[at])));
      }
    }
    return Optional.empty();
  }

  private Inequality multiples(Inequality row, long divisor) {
    return cut(row, amount -> amount / divisor, divisor);
  }

  private Inequality cut(Inequality row, LongUnaryOperator newAmount, long divisor) {
    int[] kept =
        IntStream.range(0, row.size())
            .filter(
                at ->
                    !box.isFixed(row.variables[at]) && newAmount.applyAsLong(row.amounts[at]) != 0)
            .toArray();
    return ledger.round(
        Combination.of(row),
        IntStream.of(kept).map(at -> row.variables[at]).toArray(),
        IntStream.of(kept).mapToLong(at -> newAmount.applyAsLong(row.amounts[at])).toArray(),
        BigInteger.valueOf(divisor));
  }
}
