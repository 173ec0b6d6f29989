package org.packwright.problem.items;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.Packwright;
import org.packwright.Samples;
import org.packwright.problem.knapsack.SubsetSum;
import org.packwright.problem.path.PathKnapsack;

class ItemsTest {
  private final PathKnapsack instance =
      (PathKnapsack)
          Samples.parse(
              "{'problem': 'shortest-path-knapsack', 'capacity': 7.55, 'from': 'a', 'to': 7,"
                  + " 'edges': [['a', 7, 2.5], [7, 7]], 'items': [{'id': 'a', 'weight': 1.5,"
                  + " 'value': 0.25}, {'id': 7, 'weight': 2, 'value': 3}]}");

  @Test
  void numbersAreScaledByTheirOwnUnit() {
    Items items = instance.items();
    assertThat(items.weights()).containsExactly(15, 20);
    assertThat(items.values()).containsExactly(25, 300);
    assertThat(items.capacity()).isEqualTo(75);
    assertThat(items.valueScale()).isEqualTo(2);
  }

  @Test
  void positionsBecomeIds() {
    assertThat(instance.items().select(1, 0).ids()).containsExactly(ItemId.of(7), ItemId.of("a"));
    assertThat(instance.items().selectWhere(item -> item == 1).ids()).containsExactly(ItemId.of(7));
  }

  @Test
  void linksKeepTheirDirectionInAGraph() {
    assertThat(instance.edges().adjacency(2).neighbours(0)).containsExactly(1);
    assertThat(instance.edges().adjacency(2).neighbours(1)).isEmpty();
  }

  @Test
  void aNameStandsForItsItemUnlessItIsANumber() {
    Items named =
        ((SubsetSum)
                Samples.parse(
                    "{'problem': 'subset-sum', 'capacity': 1, 'items': [{'weight': 1}, {'weight':"
                        + " 1}], 'names': ['5', 'tent']}"))
            .items();
    assertThat(Stream.of("tent", "0", "5", "stove").map(ItemId::of).map(named::find))
        .containsExactly(
            OptionalInt.of(1), OptionalInt.of(0), OptionalInt.empty(), OptionalInt.empty());
    assertThat(Stream.of(ItemId.of(1), ItemId.of(9)).map(named::label))
        .containsExactly(ItemId.of("tent"), ItemId.of(9));
    assertThat(instance.items().label(ItemId.of("7"))).isEqualTo(ItemId.of("7"));
  }

  @Test
  void statedNumbersAreTheUsersOwn() {
    Items items = instance.items();
    assertThat(
            List.of(
                items.statedWeightOf(0),
                items.statedValueOf(0),
                items.statedWeightOf(items.select(0, 1)),
                items.statedValueOf(items.select(0, 1)),
                instance.edges().statedLengthOf(0)))
        .hasToString("[1.5, 0.25, 3.5, 3.25, 2.5]");
  }

  @Test
  void itemsDifferByTheirCountTheirNamesAndTheirType() {
    Items one = itemsOf("'items': [{'weight': 1}]");
    assertThat(one)
        .isEqualTo(itemsOf("'items': [{'weight': 1}]"))
        .isNotEqualTo(itemsOf("'items': [{'weight': 1}, {'weight': 1}]"))
        .isNotEqualTo(itemsOf("'items': [{'weight': 1}], 'names': ['tent']"))
        .isNotEqualTo(instance.edges());
    assertThat(instance.edges()).isNotEqualTo(one);
  }

  private static Items itemsOf(String fields) {
    return ((SubsetSum) Samples.parse("{'problem': 'subset-sum', 'capacity': 1, " + fields + "}"))
        .items();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "7.55|7.550|true",
        "7.55|7.56|false",
        "1.5|1.25|false",
        "0.25|0.5|false",
        "2.5]|2]|false",
        "[7, 7|[\"a\", 7|false",
        "\"a\"|\"b\"|false"
      })
  void instancesAreEqualByTheirStatedContent(String part, String replacement, boolean equal) {
    String json = Packwright.toJson(instance).replace('"', '\'');
    assertThat(
            Samples.parse(json.replace(part.replace('"', '\''), replacement.replace('"', '\'')))
                .equals(instance))
        .isEqualTo(equal);
  }

  @Test
  void linksLoseTheirLoopsAndKeepTheirLengths() {
    Links kept = new Links(new int[] {0, 0, 2, 1}).withLengths(link -> 5 + link).withoutLoops();
    assertThat(List.of(kept.size(), kept.from(0), kept.to(0), (int) kept.length(0)))
        .containsExactly(1, 2, 1, 6);
    assertThat(new Links(new int[] {2, 1}).withoutLoops().size()).isOne();
  }
}
