package org.packwright.problem.reconfiguration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class SequenceVerifierTest {
  /**
   * From the items 0 and 1 to 1 and 2. They weigh 5, 6, 8 and 11; the last is in conflict with the
   * first two.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          subset-sum | 'capacity': 19, 'threshold': 11 | +2 -0 | 2
          subset-sum | 'capacity': 18.9, 'threshold': 11 | +2 -0 | move 1: with item 2 the weight is 19, over the capacity 18.9
          subset-sum | 'capacity': 14, 'threshold': 6 | -0 +2 | 2
          subset-sum | 'capacity': 14, 'threshold': 6.1 | -0 +2 | move 1: the total 6 is under the threshold 6.1
          subset-sum | 'capacity': 19, 'threshold': 12 | +2 -0 | the start: the total 11 is under the threshold 12
          subset-sum | 'capacity': 19, 'threshold': 0 | +2 | after the last move, item 0 is in, though not in the goal
          subset-sum | 'capacity': 19, 'threshold': 0 | -0 | after the last move, item 2 of the goal is missing
          subset-sum | 'capacity': 19, 'threshold': 0 | -0 +1 | move 2: item 1 is in already
          subset-sum | 'capacity': 19, 'threshold': 0 | -2 | move 1: item 2 is not in, so it cannot be removed
          subset-sum | 'capacity': 19, 'threshold': 0 | +9 | move 1: item 9 is not in the instance
          subset-sum | 'capacity': 30, 'threshold': 0 | -0 +3 | move 2: item 3 is in conflict with item 1
          subset-sum | 'capacity': 30, 'threshold': 0 | -1 +3 | move 2: item 3 is in conflict with item 0
          subset-sum | 'capacity': 30, 'threshold': 0 | -0 -1 +3 -3 +1 +2 | 6
          maxmin-subset-sum | 'capacity': 19 | +2 -0 | 11
          maxmin-subset-sum | 'capacity': 19 | -0 +2 | 6
          """)
  void everyStateIsAPackingOverTheThreshold(
      String problem, String fields, String moves, String expected) {
    String steps =
        Stream.of(moves.split(" ", -1))
            .map(
                move ->
                    "{'"
                        + (move.startsWith("+") ? "add" : "remove")
                        + "': "
                        + move.substring(1)
                        + "}")
            .collect(joining(", "));
    assertThat(
            Samples.judged(
                "{'problem': '"
                    + problem
                    + "-reconfiguration', "
                    + fields
                    + ", 'start': [0, 1], 'goal': [1, 2], 'conflicts': [[0, 3], [3, 1]], 'items':"
                    + " [{'weight': 5}, {'weight': 6}, {'weight': 8}, {'weight': 11}]}",
                "{'moves': [" + steps + "]}"))
        .isEqualTo(expected);
  }

  @Test
  void anEndThatIsNoPackingIsRefusedOnReading() {
    assertThatThrownBy(
            () ->
                Samples.parse(
                    "{'problem': 'maxmin-subset-sum-reconfiguration', 'capacity': 1, 'start': [],"
                        + " 'goal': [0], 'items': [{'weight': 2}]}"))
        .hasMessageContaining("goal: this is no packing: with item 0 the weight is 2");
  }
}
