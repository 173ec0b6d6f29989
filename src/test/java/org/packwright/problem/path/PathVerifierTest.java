package org.packwright.problem.path;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class PathVerifierTest {
  private static final String ITEMS =
      "'capacity': 9, 'items': [{'weight': 1, 'value': 1}, {'weight': 1, 'value': 2}, {'weight': 1,"
          + " 'value': 4}, {'weight': 1, 'value': 8}, {'weight': 1, 'value': 16}]";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0, 1, 3 | 11
          0, 1, 2, 3 | 15
          `` | the items must be listed in the path's order, from item 0 to item 3
          1, 3 | the items must be listed in the path's order, from item 0 to item 3
          0, 1 | the items must be listed in the path's order, from item 0 to item 3
          0, 3 | no edge joins item 0 to item 3
          0, 1, 4, 3 | no edge joins item 1 to item 4; no edge joins item 4 to item 3
          0, 1, 2, 1, 3 | item 1 is chosen twice
          """)
  void aPathRunsAlongEdgesBetweenItsEnds(String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'path-knapsack', 'from': 0, 'to': 3, 'edges': [[0, 1], [2, 1], [2, 3],"
                    + " [3, 1]], "
                    + ITEMS
                    + "}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }

  /** Past 2^53 a double would call the two lengths equal. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [0, 1, 2], [1, 3, 0.5], [0, 2, 1], [3, 2, 1.5] | 0, 1, 3 | 11
          [0, 1, 2], [1, 3, 0.6], [0, 2, 1], [3, 2, 1.5] | 0, 1, 3 | the path has length 2.6, but the shortest has 2.5
          [0, 1, 9], [1, 0, 1], [0, 1, 7], [1, 3], [1, 1, 0], [0, 3, 2] | 0, 1, 3 | 11
          [0, 3, 9007199254740993], [0, 1, 9007199254740992], [3, 1, 0] | 0, 3 | the path has length 9007199254740993, but the shortest has 9007199254740992
          [0, 3, 9007199254740995], [1, 0, 9007199254740994], [1, 3, 1], [0, 2, 0] | 0, 3 | 9
          [3, 0, 9007199254740993] | 0, 3 | 9
          [0, 1, 4611686018427387904], [1, 3, 0] | 0, 1, 3 | 11
          [0, 3, 4503599627370497], [0, 3, 0], [0, 1, 0], [1, 3, 4503599627370495] | 0, 1, 3 | the path has length 4503599627370495, but the shortest has 0
          [0, 1, 1] | 0, 3 | no edge joins item 0 to item 3
          """)
  void aShortestPathHasTheLeastLength(String edges, String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'shortest-path-knapsack', 'from': 0, 'to': 3, 'edges': ["
                    + edges
                    + "], "
                    + ITEMS
                    + "}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }

  @Test
  void aPathMayBeOneItemWithoutEdges() {
    assertThat(
            Samples.judged(
                "{'problem': 'shortest-path-knapsack', 'from': 2, 'to': 2, " + ITEMS + "}",
                "{'items': [2]}"))
        .isEqualTo("4");
  }
}
