package org.packwright.problem.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class ComputationTest {
  @ParameterizedTest
  @CsvSource({"one, false", "nonnegative, false", "sign, true", "integer, true"})
  void onlySomeMultipliersAreSigned(String multipliers, boolean signed) {
    Arithmetic instance =
        (Arithmetic)
            Samples.parse(
                "{'problem': 'arithmetic', 'numbers': [5, 7], 'bound': 99, 'operations': ['add'],"
                    + " 'multipliers': '"
                    + multipliers
                    + "'}");
    assertThat(instance.isSigned()).isEqualTo(signed);
    assertThat(instance.size()).isEqualTo(2);
  }

  @Test
  void aSumStartsWithItsFirstTerm() {
    assertThat(Computation.sum(List.of(BigInteger.TWO, BigInteger.TEN)).steps())
        .containsExactly(
            new Computation.Fold(Optional.empty(), 0, BigInteger.TWO),
            new Computation.Fold(Optional.of(Operation.ADD), 1, BigInteger.TEN));
  }
}
