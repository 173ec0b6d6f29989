package org.packwright.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.io.Input;
import org.packwright.io.Reading;
import org.packwright.io.table.number.NumberStyle;

/**
 * The filled rows of a text or of one sheet, before any is known to be the header.
 *
 * @param delimiter what parted the cells
 */
public record Grid(List<Row> rows, char delimiter) {
  /** The delimiter of a sheet, whose cells need none. */
  static final char NONE = 0;

  private static final int MAX_TITLE_ROWS = 30;

  /**
   * The grid in which a header is likeliest.
   *
   * @param sheet the one that the user named with {@code sheetOption}
   */
  public static Grid read(
      Input input,
      Predicate<Row> isHeader,
      Optional<String> sheet,
      String sheetOption,
      Reading reading) {
    return input.workbook().isPresent()
        ? new Grid(new SheetChoice(input, sheetOption, reading).rows(sheet, isHeader), NONE)
        : ofText(input.text(), isHeader);
  }

  public static Grid ofText(String text, Predicate<Row> isHeader) {
    char delimiter =
        dialect(text, ",;\t| ", isHeader)
            .or(() -> Optional.of(';').filter(semicolon -> isOneColumn(text)))
            .or(
                () ->
                    dialect(
                        text,
                        ",;\t|",
                        row -> row.cells().size() > 1 && !row.cell(0).startsWith("#")))
            .orElse(' ');
    List<Row> rows = new ArrayList<>();
    split(text, delimiter, Integer.MAX_VALUE, rows);
    return new Grid(rows, delimiter);
  }

  /**
   * The delimiter under which a row near the top passes the test with most cells. A space is the
   * last resort.
   */
  private static Optional<Character> dialect(String text, String delimiters, Predicate<Row> test) {
    Optional<Character> best = Optional.empty();
    int widest = 0;
    for (int at = 0; at < delimiters.length(); at++) {
      char delimiter = delimiters.charAt(at);
      List<Row> head = new ArrayList<>();
      try {
        split(text, delimiter, MAX_TITLE_ROWS, head);
      } catch (InputException notThisDialect) {
        // The rows before the error still count; it is reported if this dialect wins.
      }
      int width = head.stream().filter(test).mapToInt(row -> row.cells().size()).max().orElse(0);
      if (delimiter == ' '
          && (widest > 0
              || head.stream()
                  .anyMatch(
                      row -> row.cells().size() == 1 && row.cell(0).matches(".*[,;|].*[,;|].*")))) {
        break;
      }
      // With one column, a semicolon keeps a decimal comma in its cell.
      if (width > widest
          || (width == 1
              && widest == 1
              && delimiter == ';'
              && head.stream()
                  .anyMatch(
                      row -> row.cell(0).matches("[^\"]*\\d,\\d[^\"]*") && !text.contains("\"")))) {
        widest = width;
        best = Optional.of(delimiter);
      }
    }
    return best;
  }

  /** Whether it is a heading over single numbers, whose commas then part no cells. */
  private static boolean isOneColumn(String text) {
    List<Line> head = Lines.head(text, MAX_TITLE_ROWS);
    return head.size() > 1
        && head.get(0).text().matches("\\p{L}[^,;|]*+")
        && head.stream()
            .skip(1)
            .allMatch(line -> !line.isNumbers(2) && NumberStyle.looksNumeric(line.text()));
  }

  private static void split(String text, char delimiter, int most, List<Row> into) {
    if (delimiter == ' ') {
      for (Lines lines = new Lines(text); into.size() < most && lines.hasNext(); ) {
        Line line = lines.next("");
        into.add(new Row(line.number(), line.words()));
      }
      return;
    }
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
        Row.of(line, records.next().values(), List.of()).ifPresent(into::add);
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

  /** The position of the widest row near the top that passes the test; of several, the first. */
  static OptionalInt header(List<Row> rows, Predicate<Row> isHeader) {
    return IntStream.range(0, Math.min(rows.size(), MAX_TITLE_ROWS))
        .filter(row -> isHeader.test(rows.get(row)))
        .reduce(
            (first, later) ->
                rows.get(later).cells().size() > rows.get(first).cells().size() ? later : first);
  }

  /**
   * The table under its header, if there is one, with a warning for what stands above or beside it.
   */
  public Optional<Sheet> headedBy(Predicate<Row> isHeader, Reading reading) {
    OptionalInt at = header(rows, isHeader);
    if (at.isEmpty()) {
      return Optional.empty();
    }
    Row header = rows.get(at.getAsInt());
    // Excel's hint at the delimiter is no content.
    rows.subList(0, at.getAsInt()).stream()
        .filter(row -> !row.cell(0).matches("sep=.?"))
        .forEach(
            row ->
                reading.warn(row.shown() + " is above the header, and is not read" + advice(row)));
    List<Row> body = new ArrayList<>();
    List<Row> beside = new ArrayList<>();
    int width = header.cells().size();
    for (Row row : rows.subList(at.getAsInt() + 1, rows.size())) {
      if (row.cells().size() <= width) {
        body.add(row);
      } else if (delimiter == NONE || row.cell(width).isEmpty()) {
        beside.add(new Row(row.line(), row.cells().subList(width, row.cells().size())));
        Row.of(row.line(), row.cells().subList(0, width).toArray(String[]::new), row.types())
            .ifPresent(body::add);
      } else {
        throw row.error(
            "the row has "
                + row.cells().size()
                + " cells and the header "
                + width
                + "; put quotes round a cell that holds the delimiter, or head every column");
      }
    }
    if (!beside.isEmpty()) {
      reading.warn(
          "the cells beside the table in "
              + beside.get(0).shown()
              + (beside.size() > 1 ? " and " + Text.count(beside.size() - 1L, "further line") : "")
              + " have no heading, and are not read"
              + advice(beside.get(0)));
    }
    return Optional.of(new Sheet(header, body, delimiter));
  }

  static String advice(Row note) {
    return note.cells().stream()
            .anyMatch(cell -> cell.matches("(?is).*(capacity|budget|limit|target).*"))
        ? "; the capacity comes from --capacity or --limit"
        : "";
  }
}
