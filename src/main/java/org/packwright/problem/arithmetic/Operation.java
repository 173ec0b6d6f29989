package org.packwright.problem.arithmetic;

import java.math.BigInteger;
import java.util.Optional;

/** How a term y is folded into the running value x. */
public enum Operation {
  ADD,
  MULTIPLY,
  POWER,
  REVERSE_POWER,
  SKIP;

  /**
   * The result, if it is at most the limit. A power that would pass it is never computed. Powers
   * need a limit, and no negative operand.
   */
  Optional<BigInteger> apply(BigInteger x, BigInteger y, Optional<BigInteger> limit) {
    Optional<BigInteger> result =
        switch (this) {
          case ADD -> Optional.of(x.add(y));
          case MULTIPLY -> Optional.of(x.multiply(y));
          case POWER -> power(x, y, limit.orElseThrow());
          case REVERSE_POWER -> power(y, x, limit.orElseThrow());
          case SKIP -> Optional.of(x);
        };
    return result.filter(value -> limit.isEmpty() || value.compareTo(limit.get()) <= 0);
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
