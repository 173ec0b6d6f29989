package org.packwright.cli;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ordinary files that are easily read as another problem than they hold. */
class FaultyFilesTest {
  private static Run solve(String folder, String arguments) {
    return Run.of(
        Stream.of(("solve --json " + arguments).split(" ", -1))
            .map(
                word ->
                    word.matches(".*\\.[a-z]+")
                        ? "src/test/resources/faults/" + folder + "/" + word
                        : word)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          numbered.csv --problem pckp --capacity 700 --graph numbered-deps.csv | 900
          projects.csv --problem knapsack --capacity 700 | 1900 ~ "Depends on" is not used; --problem precedence-knapsack
          projects.csv --problem knapsack --capacity 700 --strict | refused ~ "Depends on" is not used
          projects.csv --problem pckp --capacity 700 | 900
          projects.csv --problem pckp --capacity 700 --graph deps.csv | 900
          quantity.csv --problem knapsack --capacity 12 | 15 ~ "quantity" is not used
          quantity.csv --problem knapsack --capacity 12 --strict --ignore-column Quantity | 15
          amount.csv --problem knapsack --capacity 6 | 20 ~ "kg" is not used; --weight-column
          amount.csv --problem knapsack --capacity 6 --weight-column kg | 9 ~ "amount" is not used
          total.csv --problem knapsack --capacity 30 | refused ~ line 5 ~ Total cost
          total.csv --problem knapsack --capacity 30 --totals skip | 20
          total.csv --problem knapsack --capacity 30 --totals item | 40
          subtotal.csv --problem knapsack --capacity 20 | refused ~ Subtotal Q1
          subtotal.csv --problem knapsack --capacity 99 --totals skip | 21
          german.csv --problem knapsack --capacity 1.500 --decimal-mark , | 0 ~ read as 1.5 ~ give --capacity 1500
          german.csv --problem knapsack --capacity 1500 --decimal-mark , | 350
          german.xlsx --problem knapsack --capacity 4 --decimal-mark , | 12.5
          uncalculated.xlsx --problem knapsack --capacity 3 | refused ~ line 2 ~ recalculate
          cp1251.csv --problem knapsack --capacity 12 | 15 ~ windows-1251 ~ Палатка ~ --encoding
          cp1251.csv --problem knapsack --capacity 12 --encoding cp1251 | 15
          cp1251.csv --problem knapsack --capacity 12 --encoding utf-8 | refused ~ line 2: this is no UTF-8
          sjis.csv --problem knapsack --capacity 12 | 15 ~ Shift_JIS ~ テント
          currency.csv --problem knapsack --capacity 1500 | 350
          euro.csv --problem knapsack --capacity 1500 | 350
          hidden-sheet.xlsx --problem knapsack --capacity 3 | 15 ~ hidden sheet "Lists" is not read; --sheet
          hidden-sheet.xlsx --problem knapsack --capacity 3 --sheet sheet --strict | 15
          hidden-sheet.xlsx --problem knapsack --capacity 3 --sheet List | refused ~ did you mean "Lists"
          side-note.xlsx --problem knapsack --capacity 3 | 15 ~ line 2 ("capacity, 3")
          readme-sheet.xlsx --problem knapsack --capacity 3 | 13 ~ "Read me" is not read
          capacity-first.txt | refused ~ look swapped ~ "3 9"
          """)
  void tables(String arguments, String expected) {
    solve("tables", arguments).hasOutcome(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          fan-declared.dot | 2
          fan-twice.dot | 0
          comment-graph.dot | 2
          title-comma.dot | 2
          comment-first.dot | 2
          trailing.dot | 2
          comma.dot | 2
          concat.dot | 2 ~ the attribute "label" is not used
          yed.graphml | 2
          """)
  void needs(String graph, String expected) {
    solve("graphs", "items.csv --problem pckp --capacity 3 --graph " + graph).hasOutcome(expected);
  }

  @Test
  void namesInAnyScript() {
    solve("graphs", "uni.csv --problem pckp --capacity 3 --graph uni.dot").hasOutcome("0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "distance.graphml",
        "capital.graphml",
        "key-without-for.graphml",
        "label.dot",
        "km.csv"
      })
  void lengths(String graph) {
    solve(
            "graphs",
            "towns.csv --problem shortest-path-knapsack --from a --to d --capacity 9 --graph "
                + graph)
        .hasOutcome("3");
  }
}
