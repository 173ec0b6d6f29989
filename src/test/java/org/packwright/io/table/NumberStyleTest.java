package org.packwright.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.packwright.core.InputException;
import org.packwright.core.data.Field;

class NumberStyleTest {
  /** Reads one column, whose cells are parted by slashes here. */
  private static String read(String cells, char delimiter, Character mark) {
    List<Row> rows = new ArrayList<>();
    for (String cell : cells.split("/", -1)) {
      rows.add(new Row(rows.size() + 2, List.of(cell)));
    }
    NumberStyle style =
        new NumberStyle(
            new Sheet(new Row(1, List.of("cost")), rows, delimiter),
            Optional.ofNullable(mark),
            new int[] {0});
    return rows.stream()
        .map(row -> Field.root(style.read(row, 0)).number().stripTrailingZeros().toPlainString())
        .collect(Collectors.joining("/"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          0/-7/4611686018427387905 | , |   | 0/-7/4611686018427387905
          1.234                    | , |   | 1.234
          1.234/2.5                | ; |   | 1.234/2.5
          1,234/2,5                | ; |   | 1.234/2.5
          0,125                    | ; |   | 0.125
          1,234,567.5              | , |   | 1234567.5
          1.234.567,5              | ; |   | 1234567.5
          1 234,5                  | ; |   | 1234.5
          1'234.5                  | ; |   | 1234.5
          $1,200/($3)              | , |   | 1200/-3
          1,234                    | , | . | 1234
          1,234/1.234              | , | , | 1.234/1234
          """)
  void numbersAreReadInTheStyleThatTheColumnShows(
      String cells, char delimiter, Character mark, String expected) {
    assertThat(read(cells, delimiter, mark)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,234   | , |   | is ambiguous
          1.234   | ; |   | is ambiguous
          1.200 € | , |   | is ambiguous
          R$1,200 | , |   | is ambiguous
          1.5/2,5 | ; |   | mixes decimal points
          $5/6 €  | , |   | is not in $
          5 kg    | , |   | is not a number
          1,5     | ; | . | is not a number with --decimal-mark .
          1/      | , |   | the cell is empty
          """)
  void itDoesNotGuess(String cells, char delimiter, Character mark, String complaint) {
    assertThatThrownBy(() -> read(cells, delimiter, mark))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void aCellLooksNumericUnderEitherMark() {
    assertThat(List.of("0", "1,5", "1.5", "€ 1.234,50", "(3)")).allMatch(NumberStyle::looksNumeric);
    assertThat(List.of("", "-", "1,2,3", "1.234.56", "5 kg")).noneMatch(NumberStyle::looksNumeric);
  }
}
