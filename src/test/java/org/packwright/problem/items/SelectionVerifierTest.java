package org.packwright.problem.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class SelectionVerifierTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `` | 0
          'a' | 5.5
          'a', 7 | 11.5
          'a', '7' | 11.5
          'a', 'c' | the items 'a', 'c' weigh 3.76, which is 0.01 over the capacity 3.75
          'a', 'a' | item 'a' is chosen twice
          'z' | item 'z' is not in the instance
          """)
  void aSelectionHasKnownItemsOnceWithinTheCapacity(String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'knapsack', 'capacity': 3.75, 'items': [{'id': 'a', 'weight': 1.5,"
                    + " 'value': 5.5}, {'id': 7, 'weight': 2.25, 'value': 6}, {'id': 'c', 'weight':"
                    + " 2.26, 'value': 1}]}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0, 1 | 3
          '1' | 2
          2 | item 2 is not in the instance
          -1 | item -1 is not in the instance
          '01' | item '01' is not in the instance
          'x' | item 'x' is not in the instance
          """)
  void positionsAreIdsWhereNoneAreGiven(String chosen, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'subset-sum', 'capacity': 3, 'items': [{'weight': 1}, {'weight': 2}]}",
                "{'items': [" + chosen + "]}"))
        .isEqualTo(expected);
  }

  @Test
  void aNumberAndAStringMayBeTwoIds() {
    String instance =
        "{'problem': 'subset-sum', 'capacity': 3, 'items': [{'id': 7, 'weight': 1}, {'id': '7',"
            + " 'weight': 2}]}";
    assertThat(Samples.judged(instance, "{'items': [7]}")).isEqualTo("1");
    assertThat(Samples.judged(instance, "{'items': ['7']}")).isEqualTo("2");
  }

  @ParameterizedTest
  @CsvSource({"10, '8, 9 weigh 10'", "12, '8, 9 and 2 more weigh 12'"})
  void aLongListIsCutShort(int size, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'subset-sum', 'capacity': 1, 'items': "
                    + Collections.nCopies(size, "{'weight': 1}")
                    + "}",
                "{'items': " + IntStream.range(0, size).boxed().toList() + "}"))
        .contains(expected);
  }

  @Test
  void aNumberFindsTheStringThatSpellsIt() {
    assertThat(
            Samples.judged(
                "{'problem': 'subset-sum', 'capacity': 3, 'items': [{'id': '7', 'weight': 2}]}",
                "{'items': [7]}"))
        .isEqualTo("2");
  }
}
