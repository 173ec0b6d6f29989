package org.packwright.problem.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Packwright;
import org.packwright.Samples;
import org.packwright.core.Header;
import org.packwright.core.Instance;
import org.packwright.core.Options;

class ArithmeticTest {
  @Test
  void aPowerOverTheBoundIsNeverComputed() {
    String huge = "1" + "0".repeat(500);
    assertThat(
            Samples.answer(
                Samples.parse(
                    "{'problem': 'arithmetic', 'numbers': [2, "
                        + huge
                        + ", 3], 'bound': "
                        + huge
                        + ", 'operations': ['power', 'skip']}"),
                "native"))
        .isEqualTo(huge);
  }

  @Test
  void theGreatestCommonDivisorIsFoundForLongNumbers() {
    BigInteger unit = BigInteger.TEN.pow(80).add(BigInteger.ONE);
    Instance<?> instance =
        Samples.parse(
            "{'problem': 'arithmetic', 'numbers': "
                + Stream.of(6, 10, 15).map(n -> unit.multiply(BigInteger.valueOf(n))).toList()
                + ", 'bound': -1, 'operations': ['add'], 'multipliers': 'integer'}");
    assertThat(Samples.answer(instance, "native")).isEqualTo(unit.negate().toString());
  }

  @ParameterizedTest
  @CsvSource({"FIXED, MULTIPLY", "FIXED, POWER", "ANY, POWER"})
  void oneRunAnswersManyBoundsWithinEpsilon(Arithmetic.Order order, Operation operation) {
    Function<Long, Arithmetic> upTo =
        bound ->
            new Arithmetic(
                Header.NONE,
                Stream.of(3, 17, 2, 101, 5, 43, 2, 29).map(n -> BigInteger.valueOf(n)).toList(),
                BigInteger.valueOf(bound),
                Set.of(Operation.ADD, Operation.SKIP, operation),
                Arithmetic.Multipliers.ONE,
                order,
                true);
    Function<BigInteger, Optional<Computation>> answers =
        upTo.apply(300_000L).approximations(Options.defaults().withEpsilon(new BigDecimal("0.3")));
    for (long bound = 2; bound < 300_000; bound = bound * 5 + 1) {
      BigDecimal found =
          upTo.apply(bound)
              .verify(answers.apply(BigInteger.valueOf(bound)).orElseThrow())
              .objective()
              .orElseThrow();
      assertThat(found)
          .isGreaterThanOrEqualTo(
              new BigDecimal(Samples.answer(upTo.apply(bound), "sol"))
                  .multiply(new BigDecimal("0.7")));
    }
    assertThat(answers.apply(BigInteger.ONE)).isEmpty();
  }

  @Test
  void theSchemeDeclinesWhatItHasNoGuaranteeFor() {
    assertThat(
            Packwright.solve(
                    Packwright.read(Path.of("instances/arithmetic/trap-doubling.json")),
                    "approx",
                    Options.defaults())
                .message()
                .orElseThrow())
        .contains("sums only");
    assertThat(
            Packwright.solve(
                    Packwright.generate(Arithmetic.PROBLEM, "signed", 3, 0),
                    "approx",
                    Options.defaults())
                .message()
                .orElseThrow())
        .contains("signed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "['add'], 'multipliers': 'nonnegative' | 1000",
        "['add', 'skip'] | 1000",
        "['multiply', 'skip'] | 1000"
      })
  void aCommutativeFoldIsNotTriedInEveryOrder(String operations, String optimum) {
    List<Integer> evens = IntStream.rangeClosed(1, 100).mapToObj(i -> 2 * i).toList();
    Instance<?> instance =
        Samples.parse(
            "{'problem': 'arithmetic', 'numbers': "
                + evens
                + ", 'bound': 1001, 'order': 'permutation', 'operations': "
                + operations
                + "}");
    assertThat(Samples.answer(instance, "sol")).isEqualTo(optimum);
  }
}
