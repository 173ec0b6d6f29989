package org.packwright.problem.connected;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class ConnectedVerifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | `` | 0
          `` | 4 | 16
          `` | 2, 1, 0 | 7
          1 | 0, 1 | 3
          1 | 0 | the required item 1 is not chosen
          `` | 0, 2, 3 | item 2 is not connected to item 0: the chosen items fall into 2 pieces
          `` | 4, 2, 0 | item 2 is not connected to item 0: the chosen items fall into 3 pieces
          """)
  void theChosenItemsAreConnectedAndHoldTheRequired(
      String required, String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'connected-knapsack', 'capacity': 9, 'required': ["
                    + required
                    + "], 'edges': [[0, 1], [1, 0], [2, 1], [2, 2], [2, 3]], 'items': [{'weight':"
                    + " 1, 'value': 1}, {'weight': 1, 'value': 2}, {'weight': 1, 'value': 4},"
                    + " {'weight': 1, 'value': 8}, {'weight': 1, 'value': 16}]}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }
}
