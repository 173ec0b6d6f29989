package org.packwright.problem.reconfiguration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;
import org.packwright.problem.items.ItemId;
import org.packwright.problem.reconfiguration.algorithm.PackingSpace;
import org.packwright.problem.reconfiguration.model.ModelThreshold;

class ReconfigurationTest {
  private static Reconfiguration instance(String fields) {
    return (Reconfiguration)
        Samples.parse(
            "{'start': [0], 'goal': [1, 2], 'items': [{'weight': 1, 'value': 7.5}, {'weight': 2,"
                + " 'value': 2}, {'weight': 4, 'value': 3}], "
                + fields
                + "}");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2.5, 25", "2.51, 26", "5, 50", "5.01, 51", "1e30, 51"})
  void nativesAndModelsRoundAThresholdUp(String threshold, long floor) {
    Reconfiguration instance =
        instance("'problem': 'knapsack-reconfiguration', 'capacity': 6, 'threshold': " + threshold);
    assertThat(instance.isMaxMin()).isFalse();
    assertThat(PackingSpace.floor(instance)).isEqualTo(floor);
    assertThat(ModelThreshold.of(instance)).isEqualTo(floor);
  }

  @ParameterizedTest
  @CsvSource({"6, 6", "99, 7"})
  void theCapacityIsAtMostTheTotalWeight(int given, long useful) {
    assertThat(
            instance("'problem': 'maxmin-knapsack-reconfiguration', 'capacity': " + given)
                .capacity())
        .isEqualTo(useful);
  }

  @Test
  void changesBecomeMovesFromTheStart() {
    Reconfiguration instance =
        instance("'problem': 'maxmin-knapsack-reconfiguration', 'capacity': 6");
    assertThat(instance.isMaxMin()).isTrue();
    assertThat(instance.lowerEnd()).isEqualTo(50);
    assertThat(instance.changing(IntStream.of(1, 0, 0)).moves())
        .containsExactly(
            MoveSequence.Change.add(ItemId.of(1)),
            MoveSequence.Change.remove(ItemId.of(0)),
            MoveSequence.Change.add(ItemId.of(0)));
  }
}
