package org.packwright.problem.general;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;

class GeneralVerifierTest {
  private static final String INSTANCE =
      """
      {'problem': 'general-knapsack', 'maximise': 'value',
       'items': [{'id': 'a', 'amounts': {'value': 5, 'cost': 1.5}, 'max': 3}, {'id': 'b', 'amounts': {'cost': 1}, 'min': 1},
                 {'id': 'c', 'amounts': {'value': -2, 'cost': -1}}, {'id': 'd', 'amounts': {'value': 7}}, {'id': 'e'}],
       'limits': [{'of': 'cost', 'min': 1, 'max': 4}, {'of': 'count', 'among': ['a', 'd', 'a'], 'max': 3}],
       'arcs': [['d', 'a']], 'conflicts': [['c', 'e']]}\
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'b' | 1 | 0
          'a', 'b' | 2, 1 | 10
          'd', 'b', 'a', 'e' | 1, 1, 2, 0 | 17
          'a', 'b', 'c' | 2, 1, 1 | 8
          'b', 'e' | 1, 1 | 0
          'a', 'b', 'c' | 3, 1, 1 | the limit 1 <= cost <= 4 is broken: the total is 4.5, which is 0.5 over
          'b', 'c' | 1, 1 | the limit 1 <= cost <= 4 is broken: the total is 0, which is 1 short
          'a' | 1 | item 'b' is taken 0 times, under its min 1
          'b' | 2 | item 'b' is taken 2 times, over its max 1
          'b', 'd', 'a' | 1, 1, 0 | item 'd' needs item 'a', which is not taken
          'a', 'b', 'c', 'e' | 1, 1, 1, 1 | items 'c' and 'e' are in conflict
          'b', 'z' | 1, 1 | item 'z' is not in the instance
          'b', 'b' | 1, 1 | item 'b' is listed twice; several copies are stated under 'counts'
          'a', 'b', 'c', 'd' | 3, 1, 1, 1 | the limit 1 <= cost <= 4 is broken: the total is 4.5, which is 0.5 over; the limit count <= 3 among a, d, a is broken: the total is 4, which is 1 over
          """)
  void judges(String items, String counts, String verdict) {
    assertThat(Samples.judged(INSTANCE, "{'items': [" + items + "], 'counts': [" + counts + "]}"))
        .isEqualTo(verdict);
  }

  @Test
  void copiesBeyondAnyCapAreJudgedExactly() {
    String cover =
        "{'problem': 'general-knapsack', 'minimise': 'v', 'items': [{'amounts': {'v': 10}, 'max':"
            + " 'any'}], 'limits': [{'of': 'count', 'min': 2}]}";
    assertThat(Samples.judged(cover, "{'items': [0], 'counts': [9223372036854775807]}"))
        .isEqualTo("92233720368547758070");
  }

  @Test
  void givesEachLimitsTotalAndSlack() {
    GeneralKnapsack instance = (GeneralKnapsack) Samples.parse(INSTANCE);
    assertThat(instance.totals(instance.select(1, 1, 0, 1, 0)))
        .containsExactly(new BigDecimal("2.5"), BigDecimal.valueOf(2));
    assertThat(instance.limits().get(0).slack(new BigDecimal("1.25"))).isEqualTo("0.25");
    assertThat(instance.limits().get(0).slack(new BigDecimal("5"))).isEqualTo("-1");
  }
}
