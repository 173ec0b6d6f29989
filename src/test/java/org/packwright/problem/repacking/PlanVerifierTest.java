package org.packwright.problem.repacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class PlanVerifierTest {
  private static final String ENDS =
      "'capacity': 10, 'source': [[6, 2.5], [4, 1.5], []], 'target': [[6, 4], [], [2.5, 1.5]]";

  /** Moves written as size:from>to. */
  private static String moves(String moves) {
    return "'moves': ["
        + moves
            .strip()
            .replace(" ", ", ")
            .replaceAll("([\\d.]+):(-?\\d+)>(-?\\d+)", "{'size': $1, 'from': $2, 'to': $3}")
        + "]";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | 2.5:0>1 4:1>0 | 2
          0 | 2.50:0>2 4:1>0 1.5:1>2 | 3
          1 | 2.5:0>3 4:1>0 1.5:1>3 | 3
          2147483647 | 2.5:0>3 4:1>0 1.5:1>3 | 3
          0 | 2.5:0>3 | move 1: there is no bin 3; the 3 bins are numbered from 0
          1 | 2.5:0>4 | move 1: there is no bin 4; the 4 bins are numbered from 0
          0 | 2.5:-1>0 | move 1: there is no bin -1; the 3 bins are numbered from 0
          0 | 2.5:0>0 | move 1: it goes from bin 0 to the same bin
          0 | 2.5:0>1 2.5:0>1 | move 2: bin 0 holds no item of size 2.5
          0 | 4:1>0 | move 1: an item of size 4 takes bin 0 to 12.5, over the capacity 10
          0 | 2.5:0>1 4:1>0 1.5:1>0 | move 3: an item of size 1.5 takes bin 0 to 11.5, over the capacity 10
          0 | `` | after the last move, the number of bins [6, 2.5] is 1, but the target has 0
          """)
  void eachMoveFitsAndTheLastReachesTheTarget(String spare, String moves, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'repacking', 'spareBins': " + spare + ", " + ENDS + "}",
                "{" + moves(moves) + "}"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | 2.5:0>1 4:1>0 | 0
          2 | 2.5:0>4 4:1>0 1.5:1>4 | 2
          1 | 2.5:0>4 | move 1: there is no bin 4; the 4 bins are numbered from 0
          -1 | 2.5:0>1 4:1>0 | the number of spare bins is negative
          """)
  void aPlanPaysForTheSpareBinsThatItStates(String spare, String moves, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'spare-bin-repacking', " + ENDS + "}",
                "{'spareBins': " + spare + ", " + moves(moves) + "}"))
        .isEqualTo(expected);
  }

  /** Three bins [2], three [3] and an empty one become three [3, 2] and four empty ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 | [2], [3] | 2:0>1 | {'bins': [[]], 'moves': []} | 3
          3 | [2], [3] | 2:0>1 2:1>0 3:1>0 | {'bins': [[]], 'moves': []} | 9
          2 | [2], [3] | 2:0>1 | {'bins': [[]], 'moves': []}, {'bins': [[3], [2]], 'moves': [{'size': 3, 'from': 0, 'to': 1}]} | 3
          3 | [2], [3] | 2:0>1 | {'count': 0, 'bins': [], 'moves': []}, {'bins': [[]], 'moves': []} | part 2 has the count 0, not 1 or more
          3 | [2], [3] | 2:0>1 | {'bins': [], 'moves': []} | in the parts, the number of bins [] is 0, but the source has 1
          4 | [2], [3] | 2:0>1 | {'bins': [[]], 'moves': []} | in the parts, the number of bins [2] is 4, but the source has 3
          1 | [2], [3], [] | 2:0>1 | {'count': 2, 'bins': [[2], [3]], 'moves': []} | part 1 has 3 bins, over the part size 2
          3 | [2], [3] | `` | {'bins': [[]], 'moves': []} | after the last move, the number of bins [2] is 3, but the target has 0
          3 | [2], [3] | 2:0>1 3:1>2 | {'bins': [[]], 'moves': []} | part 1, move 2: there is no bin 2; the 2 bins are numbered from 0
          """)
  void thePartsMakeUpTheSourceAndEndAsTheTarget(
      String count, String bins, String moves, String rest, String expected) {
    assertThat(
            Samples.judged(
                "{'problem': 'partitioned-repacking', 'capacity': 5, 'partSize': 2, 'source':"
                    + " [{'items': [2], 'count': 3}, [], {'items': [3], 'count': 3}], 'target':"
                    + " [{'items': [2, 3], 'count': 3}, {'items': [], 'count': 4}]}",
                "{'parts': [{'count': "
                    + count
                    + ", 'bins': ["
                    + bins
                    + "], "
                    + moves(moves)
                    + "}, "
                    + rest
                    + "]}"))
        .isEqualTo(expected);
  }

  @Test
  void countsAreWrittenOutInTheSourcesOrder() {
    assertThat(
            Samples.judged(
                "{'problem': 'repacking', 'capacity': 5, 'source': [{'items': [2], 'count': 2},"
                    + " [3]], 'target': [[2, 3], [2], []]}",
                "{" + moves("2:1>2") + "}"))
        .isEqualTo("1");
  }

  @Test
  void theBinsCanBeWatchedAsTheyChange() {
    PlanVerifier state =
        PlanVerifier.atSource(
            ((Repacking) Samples.parse("{'problem': 'repacking', " + ENDS + "}")).bins(), 0);
    state.apply(new Move(new BigDecimal("2.5"), 0, 1));
    assertThat(state.snapshot()).hasToString("[[6], [4, 1.5, 2.5], []]");
    assertThat(state.contents(1)).hasToString("[4, 2.5, 1.5]");
  }
}
