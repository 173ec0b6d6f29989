package org.packwright.problem.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class ArithmeticVerifierTest {
  /** Steps written as operation:index:multiplier, with a dash for no operation. */
  private static String steps(String steps) {
    return "{'steps': ["
        + steps
            .replace(" ", ", ")
            .replaceAll(
                "([a-z-]+):(-?\\d+):(-?\\d+)", "{'operation': '$1', 'index': $2, 'multiplier': $3}")
            .replace("'operation': '-', ", "")
        + "]}";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3, 4 | 7 | -:0:1 add:1:1 | 7
          3, 4 | 6 | -:0:1 add:1:1 | step 2: the running value passes the bound 6
          3, 4 | 99 | -:0:2 multiply:1:1 | 24
          3, 4 | 99 | -:0:1 skip:1:1 | 3
          3, 4 | 81 | -:0:1 power:1:1 | 81
          3, 4 | 80 | -:0:1 power:1:1 | step 2: the running value passes the bound 80
          3, 4 | 27 | -:0:1 power:1:1 | step 2: the running value passes the bound 27
          3, 4 | 64 | -:0:1 reverse-power:1:1 | 64
          2, 40 | 1099511627776 | -:0:1 power:1:1 | 1099511627776
          2, 1000000000000 | 99 | -:0:1 power:1:1 | step 2: the running value passes the bound 99
          1, 1000000000000 | 99 | -:0:1 power:1:1 | 1
          3, 4 | 99 | -:0:0 power:1:0 | 1
          3, 4 | 99 | -:0:0 power:1:1 | 0
          3, 4 | 99 | -:0:1 power:1:0 | 1
          3, 4 | 2 | -:0:1 multiply:1:0 | step 1: the running value passes the bound 2
          3, 4 | 99 | -:0:1 add:1:-1 | step 2: the multiplier -1 is not allowed
          """)
  void eachOperationIsExactUpToTheBound(
      String numbers, String bound, String steps, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'arithmetic', 'numbers': ["
                    + numbers
                    + "], 'bound': "
                    + bound
                    + ", 'multipliers': 'nonnegative', 'operations': ['add', 'multiply', 'power',"
                    + " 'reverse-power', 'skip']}",
                steps(steps)))
        .isEqualTo(expected);
  }

  /** The numbers are 5, 7 and 1, and they may only be added. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'bound': 13 | -:0:1 add:1:1 add:2:1 | 13
          'bound': 11 | -:0:1 add:1:1 add:2:1 | step 2: the running value passes the bound 11
          'bound': 13 | -:1:1 add:2:1 | it has 2 steps, not 3
          'bound': 13, 'freeStart': true | -:1:1 add:2:1 | 8
          'bound': 13, 'freeStart': true | -:0:1 add:1:1 | step 1: in the fixed order it must take the index 1, not 0
          'bound': 13, 'freeStart': true | `` | it has 0 steps, not 1 to 3
          'bound': 13, 'order': 'any' | -:2:1 add:2:1 add:2:1 add:2:1 | it has 4 steps, not 3
          'bound': 13, 'order': 'any' | -:2:1 add:2:1 add:0:1 | 7
          'bound': 13, 'order': 'any' | -:2:1 add:3:1 add:0:1 | step 2: there is no number with the index 3
          'bound': 13, 'order': 'any' | -:-1:1 add:0:1 add:0:1 | step 1: there is no number with the index -1
          'bound': 13, 'order': 'permutation' | -:2:1 add:0:1 add:1:1 | 13
          'bound': 13, 'order': 'permutation' | -:2:1 add:0:1 add:2:1 | step 3: the index 2 is used twice
          'bound': 13 | add:0:1 add:1:1 add:2:1 | step 1: the first step has no operation
          'bound': 13 | -:0:1 -:1:1 add:2:1 | step 2: it needs an operation
          'bound': 13 | -:0:1 reverse-power:1:1 add:2:1 | step 2: the operation reverse-power is not allowed
          'bound': 13 | -:0:0 add:1:1 add:2:1 | step 1: the multiplier 0 is not allowed
          'bound': 11, 'multipliers': 'sign' | -:0:1 add:1:1 add:2:-1 | 11
          'bound': 10, 'multipliers': 'sign' | -:0:1 add:1:1 add:2:-1 | the result 11 is over the bound 10
          'bound': 10, 'multipliers': 'sign' | -:0:1 add:1:0 add:2:-1 | step 2: the multiplier 0 is not allowed
          'bound': -2, 'multipliers': 'integer' | -:0:9 add:1:-7 add:2:0 | -4
          """)
  void theStepsKeepToTheInstancesRules(String fields, String steps, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'arithmetic', 'numbers': [5, 7, 1], 'operations': ['add'], "
                    + fields
                    + "}",
                steps(steps)))
        .isEqualTo(expected);
  }

  @Test
  void theRunningValuesCanBeWatched() {
    List<BigInteger> values = new ArrayList<>();
    ArithmeticVerifier.verify(
        (Arithmetic)
            Samples.parse(
                "{'problem': 'arithmetic', 'numbers': [5, 7], 'bound': 12, 'operations': ['add']}"),
        Computation.sum(List.of(BigInteger.ONE, BigInteger.ONE)),
        values::add);
    assertThat(values).hasToString("[5, 12]");
  }
}
