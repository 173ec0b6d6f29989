package org.packwright.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.core.InputException;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;

class JsonReaderTest {
  @Test
  void everyValueKnowsItsLine() {
    assertThat(JsonReader.read("{\"b\": [1,\ntrue],\n\"a\": null}\n\"x\\ty\""))
        .containsExactly(
            new Data.Struct(
                List.of("b", "a"),
                List.of(
                    new Data.Sequence(List.of(new Data.Whole(1, 1), new Data.Flag(true, 2)), 1),
                    new Data.Nothing(3)),
                1),
            new Data.Word("x\ty", 4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0",
        "-999999999999999999",
        "4611686018427387905",
        "9223372036854775808",
        "0.1",
        "1.00000000000000000001",
        "1e-30",
        "25E2"
      })
  void numbersAreExact(String number) {
    assertThat(Field.root(JsonReader.read(number).get(0)).number()).isEqualByComparingTo(number);
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1,]", "[1", "{\"a\" 1}", "[NaN]", "[01]", "// note", "{'a': 1}", "[1}"})
  void brokenJsonIsRefusedByItsPlaceWithoutAdviceOnJava(String text) {
    assertThatThrownBy(() -> JsonReader.read("\n" + text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("line 2, column ")
        .hasMessageContaining("invalid JSON")
        .hasMessageNotContaining("Feature");
  }

  @Test
  void aFieldMayNotBeGivenTwice() {
    assertThatThrownBy(() -> JsonReader.read("{\"a\": 1, \"a\": 1}"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("column 10", "given twice");
  }

  @Test
  void nestingEndsAtThirtyTwoLevels() {
    assertThat(JsonReader.read("[".repeat(32) + "]".repeat(32))).hasSize(1);
    assertThatThrownBy(() -> JsonReader.read("[".repeat(33) + "]".repeat(33)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("past a limit");
  }

  @Test
  void onlyAnObjectOrAListLooksLikeJson() {
    assertThat(List.of("{", " \n[1")).allMatch(JsonReader::looksLikeJson);
    assertThat(List.of("", "1", "id,[a]")).noneMatch(JsonReader::looksLikeJson);
  }
}
