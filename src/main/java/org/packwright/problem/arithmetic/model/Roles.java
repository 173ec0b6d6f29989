package org.packwright.problem.arithmetic.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.packwright.problem.arithmetic.Computation;
import org.packwright.problem.arithmetic.Operation;

/** What a place does, as the constraint models number it: nothing yet, start, or an operation. */
final class Roles {
  static final int IDLE = 0;
  static final int START = 1;
  static final int LAST = 6;

  private static final List<Operation> OPERATIONS =
      List.of(
          Operation.ADD,
          Operation.MULTIPLY,
          Operation.POWER,
          Operation.REVERSE_POWER,
          Operation.SKIP);

  private Roles() {}

  static int of(Operation operation) {
    return OPERATIONS.indexOf(operation) + 2;
  }

  static Computation computation(
      int places, IntUnaryOperator role, IntUnaryOperator index, IntUnaryOperator multiplier) {
    return new Computation(
        IntStream.range(0, places)
            .filter(place -> role.applyAsInt(place) != IDLE)
            .mapToObj(
                place ->
                    new Computation.Fold(
                        role.applyAsInt(place) == START
                            ? Optional.empty()
                            : Optional.of(OPERATIONS.get(role.applyAsInt(place) - 2)),
                        index.applyAsInt(place),
                        BigInteger.valueOf(multiplier.applyAsInt(place))))
            .toList());
  }
}
