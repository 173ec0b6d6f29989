package org.packwright.problem.arithmetic.algorithm;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.packwright.problem.arithmetic.Arithmetic;
import org.packwright.problem.arithmetic.Operation;

/**
 * The steps of a computation, for the native algorithms. The verifier and each model have their
 * own.
 */
final class Folding {
  private Folding() {}

  /** The numbers that a place may take, given those used so far. */
  static IntStream choices(Arithmetic instance, int place, IntPredicate used) {
    return instance.order() == Arithmetic.Order.FIXED
        ? IntStream.of(place)
        : IntStream.range(0, instance.size())
            .filter(index -> instance.order() == Arithmetic.Order.ANY || !used.test(index));
  }

  /**
   * The next running value, if it is allowed. A power that would pass the bound is never computed.
   */
  static Optional<BigInteger> next(
      Arithmetic instance, Operation operation, BigInteger x, BigInteger y) {
    Optional<BigInteger> result =
        switch (operation) {
          case ADD -> Optional.of(x.add(y));
          case MULTIPLY -> Optional.of(x.multiply(y));
          case POWER -> power(x, y, instance.bound());
          case REVERSE_POWER -> power(y, x, instance.bound());
          case SKIP -> Optional.of(x);
        };
    return result.filter(value -> instance.isSigned() || value.compareTo(instance.bound()) <= 0);
  }

  private static Optional<BigInteger> power(
      BigInteger base, BigInteger exponent, BigInteger limit) {
    if (exponent.signum() == 0 || base.bitLength() <= 1) {
      return Optional.of(exponent.signum() == 0 ? BigInteger.ONE : base);
    }
    if (exponent.compareTo(BigInteger.valueOf(limit.bitLength() / (base.bitLength() - 1))) > 0) {
      return Optional.empty();
    }
    BigInteger result = BigInteger.ONE;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      if (result.compareTo(limit) > 0) {
        return Optional.empty();
      }
      result =
          exponent.testBit(bit) ? result.multiply(result).multiply(base) : result.multiply(result);
    }
    return Optional.of(result);
  }
}
