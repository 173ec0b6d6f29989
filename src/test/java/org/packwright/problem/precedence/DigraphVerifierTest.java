package org.packwright.problem.precedence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class DigraphVerifierTest {
  /** The items weigh 1, 2, 4 and 8. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ssg | 'capacity': 9, 'arcs': [[0, 1], [1, 2]] | 1, 2 | 6
          ssg | 'capacity': 9, 'arcs': [[0, 1], [1, 2]] | 0, 1 | arc [1, 2]: item 1 is chosen without item 2
          ssg | 'capacity': 9, 'arcs': [[0, 1]] | 0 | arc [0, 1]: item 0 is chosen without item 1
          ssg | 'capacity': 9, 'count': 2 | 0, 3 | 9
          ssg | 'capacity': 9, 'count': 2 | 0 | it has 1 item, not the count of 2
          ssg | 'capacity': 9, 'count': 0 | 0 | it has 1 item, not the count of 0
          ssgw | 'capacity': 9, 'arcs': [[0, 2], [1, 2]] | 0 | 1
          ssgw | 'capacity': 9, 'arcs': [[0, 2], [1, 2]] | 0, 1, 2 | 7
          ssgw | 'capacity': 9, 'arcs': [[0, 2], [1, 2], [2, 2]] | 0, 1 | item 2 is left out, though all its in-neighbours are chosen
          ssgw | 'capacity': 9, 'arcs': [[3, 3]] | `` | 0
          maximal-ssg | 'capacity': 2.9 | 0 | 1
          maximal-ssg | 'capacity': 3 | 0 | it is not maximal: item 1, with all that it forces, still fits
          maximal-ssg | 'capacity': 6, 'arcs': [[0, 1], [1, 2], [2, 0]] | `` | 0
          maximal-ssg | 'capacity': 7, 'arcs': [[0, 1], [1, 2], [2, 0]] | `` | it is not maximal: item 0, with all that it forces, still fits
          maximal-ssg | 'capacity': 9, 'arcs': [[0, 3], [1, 3], [2, 3]] | 3 | it is not maximal: item 0, with all that it forces, still fits
          maximal-ssg | 'capacity': 3, 'arcs': [[0, 3], [1, 3]] | `` | 0
          maximal-ssg | 'capacity': 9, 'arcs': [[0, 1]] | 0 | arc [0, 1]: item 0 is chosen without item 1
          maximal-ssgw | 'capacity': 3, 'arcs': [[0, 3], [1, 3]] | `` | it is not maximal: item 0, with all that it forces, still fits
          maximal-ssgw | 'capacity': 3, 'arcs': [[0, 3], [1, 3]] | 0 | 1
          maximal-ssgw | 'capacity': 11, 'arcs': [[0, 3], [1, 3], [2, 2]] | 0 | it is not maximal: item 1, with all that it forces, still fits
          maximal-ssgw | 'capacity': 6, 'arcs': [[0, 1], [1, 2], [2, 0]] | `` | 0
          maximal-ssgw | 'capacity': 7, 'arcs': [[0, 1], [1, 2], [2, 0], [2, 0]] | `` | it is not maximal: item 0, with all that it forces, still fits
          maximal-ssgw | 'capacity': 3, 'arcs': [[0, 1]] | 0 | item 1 is left out, though all its in-neighbours are chosen
          """)
  void eachProblemKeepsItsRule(String problem, String fields, String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': '"
                    + problem
                    + "', "
                    + fields
                    + ", 'items': [{'weight': 1}, {'weight': 2}, {'weight': 4}, {'weight': 8}]}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }
}
