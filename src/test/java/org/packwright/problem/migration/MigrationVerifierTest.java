package org.packwright.problem.migration;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Samples;
import org.packwright.core.InputException;
import org.packwright.core.Instance;

class MigrationVerifierTest {
  /**
   * The first host is overloaded, the second holds two items that must be apart, and the third one
   * that is not allowed.
   */
  private static final String INSTANCE =
      """
      {'problem': 'migration',
       'bins': [{'id': 'a', 'capacity': 5}, {'id': 'b', 'capacity': 9}, {'id': 'c', 'capacity': 9}, {'id': 'd', 'capacity': 9}, {'id': 'e', 'capacity': 9}],
       'items': [{'id': 'big', 'size': 5, 'cost': 2.5}, {'id': 'small', 'size': 1}, {'id': 'p'}, {'id': 'q'},
                 {'id': 'picky', 'allowed': ['e']}, {'id': 'old'}, {'id': 'new'}],
       'apart': [['p', 'q']], 'drain': ['d'], 'target': {'b': ['q']},
       'source': {'a': ['big', 'small'], 'b': ['p', 'q'], 'c': ['picky'], 'd': ['old']}}\
      """;

  /** Each move is "item from to", with - for no bin. */
  private static String judged(String moves) {
    return Samples.judged(
        INSTANCE,
        Stream.of(moves.split(", "))
            .filter(move -> !move.isEmpty())
            .map(move -> move.split(" ", -1))
            .map(
                words ->
                    "{'item': '%s', %s'to': '%s'}"
                        .formatted(
                            words[0],
                            words[1].equals("-") ? "" : "'from': '" + words[1] + "', ",
                            words[2]))
            .collect(joining(", ", "{'moves': [", "]}")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          picky c e, big a c, p b c, old d b, new - a | 6.5
          small a e, p b a, picky c e, old d c, new - c, new c b | 6
          old d a | move 1: item 'old' goes to bin 'a', which then holds 6, which is 1 over its capacity of 5
          old d b | move 1: item 'old' goes to bin 'b', which then holds items 'p' and 'q', which must be kept apart
          old d c | move 1: item 'old' goes to bin 'c', which then holds item 'picky', which is not allowed there
          p b e, q b e | move 2: item 'q' goes to bin 'e', which then holds items 'p' and 'q', which must be kept apart
          p b d | move 1: item 'p' goes to bin 'd', which is drained, and takes no item
          p b b | move 1: item 'p' is in bin 'b' already
          p a e | move 1: item 'p' is in bin 'b', not in bin 'a'
          p - e | move 1: item 'p' is in bin 'b', and the move has no 'from'
          new a e | move 1: item 'new' is in no bin, not in bin 'a'
          who a e | move 1: no item has the id 'who'
          p z e | move 1: no bin has the id 'z'
          p b z | move 1: no bin has the id 'z'
          picky c e, big a c, q b c | at the end, item 'q' is in bin 'c', and its target is bin 'b'; at the end, item 'old' is in bin 'd', which is to be drained; at the end, item 'new' is in no bin
          picky c e, p b c, old d b, new - b | at the end, bin 'a' holds 6, which is 1 over its capacity of 5
          """)
  void judges(String moves, String verdict) {
    assertThat(judged(moves)).isEqualTo(verdict);
  }

  @Test
  void aModelsPlacesBecomeMoves() {
    Migration instance =
        Migration.builder()
            .bin("a", 1)
            .bin("b", 1)
            .item("x", 1)
            .item("y", 0)
            .source("a", "x")
            .target("b", "x")
            .build();
    int[][] places = {{0, -1}, {1, -1}, {1, -1}, {1, 0}};
    assertThat(instance.plan(3, (step, item) -> places[step][item]).moves())
        .containsExactly(Relocation.of("x", "a", "b"), Relocation.entering("y", "a"));
    assertThat(List.of(instance.source(0), instance.source(1), instance.target(0)))
        .containsExactly(OptionalInt.of(0), OptionalInt.empty(), OptionalInt.of(1));
    assertThat(instance.costs().of(1)).isOne();
  }

  @Test
  void anyChangeMakesAnotherInstance() {
    Instance<?> instance = Samples.parse(INSTANCE);
    assertThat(instance).isEqualTo(Samples.parse(INSTANCE)).isNotEqualTo("text");
    Stream.of(
            "2.5>3.5",
            "'size': 5>'size': 4",
            "['d']>['e']",
            "{'b': ['q']}>{}",
            "['old']>[]",
            "{'problem'>{'name': 'n', 'problem'")
        .map(change -> change.split(">", -1))
        .forEach(
            change ->
                assertThat(Samples.parse(INSTANCE.replace(change[0], change[1])))
                    .as(change[0])
                    .isNotEqualTo(instance));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'd': ['old'] | 'd': ['old', 'p'] | source.d[1]: item "p" is in bin "b" already
          'd': ['old'] | 'z': ['old'] | source.z: no bin has the id "z"
          ['d'] | ['z'] | drain[0]: no bin has the id "z"
          2.5 | 0 | items[0]: a move of this item would cost nothing
          'cost': 2.5 | 'count': 2 | list each bin and each item by itself
          """)
  void refuses(String old, String changed, String message) {
    assertThatThrownBy(() -> Samples.parse(INSTANCE.replace(old, changed)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
