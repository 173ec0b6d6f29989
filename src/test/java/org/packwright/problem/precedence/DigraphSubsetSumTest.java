package org.packwright.problem.precedence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class DigraphSubsetSumTest {
  @ParameterizedTest
  @CsvSource({"2, 2", "9, 3"})
  void theCapacityIsAtMostTheTotalWeight(int given, long useful) {
    DigraphSubsetSum instance =
        (DigraphSubsetSum)
            Samples.parse(
                "{'problem': 'ssg', 'capacity': "
                    + given
                    + ", 'arcs': [[1, 0]], 'items': [{'weight': 1}, {'weight': 2}]}");
    assertThat(instance.capacity()).isEqualTo(useful);
    assertThat(instance.graph().sources()).containsExactly(1);
  }

  @Test
  void eachVariantKnowsItsRules() {
    assertThat(Stream.of(Variant.values()).filter(Variant::isWeak))
        .containsExactly(Variant.WEAK, Variant.MAXIMAL_WEAK);
    assertThat(Stream.of(Variant.values()).filter(Variant::isMaximal))
        .containsExactly(Variant.MAXIMAL, Variant.MAXIMAL_WEAK);
  }
}
