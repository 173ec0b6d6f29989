package org.packwright.problem.conflict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class ConflictVerifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0, 2 | 5
          1, 3, 4 | 26
          0, 1 | items 0 and 1 are in conflict
          3, 2 | items 2 and 3 are in conflict
          """)
  void noPairInConflictIsChosen(String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'conflict-knapsack', 'capacity': 9, 'conflicts': [[0, 1], [2, 3]],"
                    + " 'items': [{'weight': 1, 'value': 1}, {'weight': 1, 'value': 2}, {'weight':"
                    + " 1, 'value': 4}, {'weight': 1, 'value': 8}, {'weight': 1, 'value': 16}]}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }
}
