package org.packwright.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.packwright.core.InputException;

/**
 * A table from its header down, without empty rows.
 *
 * @param delimiter what parted the cells
 */
public record Sheet(Row header, List<Row> rows, char delimiter) {
  private static final int MAX_TITLE_ROWS = 30;

  /**
   * The table under the first row that passes the test, in whichever dialect has such a row with
   * most cells.
   */
  public static Optional<Sheet> read(String text, Predicate<Row> isHeader) {
    String start = text.substring(0, Math.min(text.length(), 1 << 16));
    char best = 0;
    int widest = 0;
    for (char delimiter : ",;\t|".toCharArray()) {
      List<Row> head = new ArrayList<>();
      try {
        rows(start, delimiter, MAX_TITLE_ROWS, head);
      } catch (InputException notThisDialect) {
        // The rows before the error still count; it is reported if this dialect wins.
      }
      int width =
          head.stream().filter(isHeader).mapToInt(row -> row.cells().size()).max().orElse(0);
      // With one column, a semicolon keeps a decimal comma in its cell.
      if (width > widest
          || (width == 1
              && widest == 1
              && delimiter == ';'
              && head.stream().anyMatch(row -> row.cell(0).matches("\\d+,\\d+")))) {
        widest = width;
        best = delimiter;
      }
    }
    if (widest == 0) {
      return Optional.empty();
    }
    List<Row> all = new ArrayList<>();
    rows(text, best, Integer.MAX_VALUE, all);
    int width = widest;
    int header =
        IntStream.range(0, all.size())
            .filter(row -> all.get(row).cells().size() == width && isHeader.test(all.get(row)))
            .findFirst()
            .orElse(0);
    return Optional.of(
        new Sheet(all.get(header), all.subList(header + 1, all.size()), best).checked());
  }

  private static void rows(String text, char delimiter, int most, List<Row> into) {
    int line = 1;
    try (CSVParser parser =
        CSVParser.parse(
            text,
            CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .get())) {
      for (Iterator<CSVRecord> records = parser.iterator();
          into.size() < most && records.hasNext();
          line = (int) parser.getCurrentLineNumber() + 1) {
        Row.of(line, records.next().values()).ifPresent(into::add);
      }
    } catch (IOException | UncheckedIOException broken) {
      throw new InputException(
          "line "
              + line
              + ": a quote is not closed, or has text after it; put the whole cell in quotes, and"
              + " double any inside",
          broken);
    }
  }

  private Sheet checked() {
    for (Row row : rows) {
      if (row.cells().size() > header.cells().size()) {
        throw row.error(
            "the row has "
                + row.cells().size()
                + " cells and the header "
                + header.cells().size()
                + "; put quotes round a cell that holds the delimiter, or head every column");
      }
    }
    return this;
  }

  /** The numbers in these columns, read in the one style that all their cells allow. */
  public NumberStyle numbers(Optional<Character> decimalMark, int... columns) {
    return new NumberStyle(this, decimalMark, columns);
  }
}
