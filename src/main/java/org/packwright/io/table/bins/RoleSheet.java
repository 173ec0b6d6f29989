package org.packwright.io.table.bins;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Input;
import org.packwright.io.Reading;
import org.packwright.io.table.Column;
import org.packwright.io.table.Grid;
import org.packwright.io.table.Row;
import org.packwright.io.table.RulesLayout;
import org.packwright.io.table.Sheet;
import org.packwright.io.table.TotalRows;
import org.packwright.io.table.number.NumberStyle;

/** A table of bins or of items, whose columns are given their roles one by one. */
final class RoleSheet {
  private final Reading reading;
  private final String noun;
  private final String[] free;
  private final List<String> sources = new ArrayList<>();
  private final Set<Integer> numeric = new TreeSet<>();
  private Sheet sheet;
  private @Nullable NumberStyle style;

  private RoleSheet(Sheet sheet, String noun, Reading reading) {
    this.sheet = sheet;
    this.noun = noun;
    this.reading = reading;
    free =
        sheet.header().cells().stream()
            .map(heading -> reading.ignores(heading) ? "" : heading.replace("?", ""))
            .toArray(String[]::new);
  }

  static RoleSheet of(Sheet sheet, String noun, Reading reading) {
    return new RoleSheet(sheet, noun, reading);
  }

  /** The table under a row of words, of which one is likely to be one of these headings. */
  static RoleSheet read(
      Input input,
      String noun,
      List<String> likely,
      Optional<String> tab,
      String tabOption,
      Reading reading) {
    Predicate<Row> isWords = row -> row.cells().stream().noneMatch(NumberStyle::looksNumeric);
    Predicate<Row> isHeader =
        isWords.and(row -> new Column("", likely, Optional.empty()).candidates(row).length > 0);
    Grid grid = Grid.read(input, isHeader, tab, tabOption, reading);
    return of(
        grid.headedBy(isHeader, reading)
            .or(() -> grid.headedBy(isWords, reading))
            .orElseThrow(
                () ->
                    new InputException(
                        "found no header; put one above the numbers, such as \"name,cpu,memory\"")),
        noun,
        reading);
  }

  List<Row> rows() {
    return sheet.rows();
  }

  String heading(int column) {
    return sheet.heading(column);
  }

  /** The header, with only the headings of the columns that have no role yet. */
  Row freeHeader() {
    return new Row(sheet.header().line(), List.of(free));
  }

  /** Those of them that hold numbers. */
  int[] freeNumbers() {
    return sheet
        .columns()
        .filter(
            column ->
                !free[column].isEmpty() && (sheet.rows().isEmpty() || sheet.isNumeric(column)))
        .toArray();
  }

  /** Those that hold anything. */
  int[] freeColumns() {
    return sheet.columns().filter(column -> !free[column].isEmpty()).toArray();
  }

  OptionalInt take(Column role, String what) {
    OptionalInt column = role.find(freeHeader());
    column.ifPresent(found -> take(found, what));
    return column;
  }

  OptionalInt takeNumbers(Column role, String what) {
    OptionalInt column = take(role, what);
    column.ifPresent(numeric::add);
    return column;
  }

  void takeResource(int column) {
    free[column] = "";
    numeric.add(column);
  }

  private void take(int column, String what) {
    free[column] = "";
    reading.keepHeading(what, heading(column));
    sources.add(what + " from " + Text.printable(heading(column)));
  }

  /** The column with such a heading, or else a first column of text. */
  OptionalInt takeIds(Column role) {
    OptionalInt column = role.preferred(freeHeader());
    column =
        column.isEmpty()
                && free.length > 1
                && !free[0].isEmpty()
                && !sheet.isNumeric(0)
                && !sheet.isEmpty(0)
            ? OptionalInt.of(0)
            : column;
    column.ifPresent(found -> take(found, "ids"));
    return column;
  }

  /**
   * Ends the choice of columns: checks for rows of totals, and accounts for what is read and what
   * is not.
   */
  void settle(String forNumbers, String forText) {
    int[] columns = numeric.stream().mapToInt(column -> column).toArray();
    style = new NumberStyle(sheet, reading.numberHabits(), columns);
    sheet = TotalRows.removed(sheet, columns, style, reading);
    reading.tell(
        Text.count(rows().size(), noun)
            + (sources.isEmpty() ? "" : ": " + String.join(", ", sources)));
    if (rows().isEmpty()) {
      reading.warn("the table has a header and no " + noun + "s; add a row for each");
    }
    sheet
        .columns()
        .filter(
            column ->
                !sheet.isEmpty(column)
                    && (!free[column].isEmpty() || sheet.header().cell(column).isEmpty()))
        .forEach(
            column ->
                reading.warn(
                    "the column "
                        + Text.excerpt(heading(column))
                        + " is not used; "
                        + (sheet.isNumeric(column) ? forNumbers : forText)
                        + ", and --ignore-column accepts this"));
  }

  NumberStyle style() {
    return requireNonNull(style);
  }

  Data number(Row row, int column) {
    return style().read(row, column);
  }

  /** The cells of a column as ids, or else the positions. */
  List<String> ids(OptionalInt column) {
    return IntStream.range(0, rows().size())
        .mapToObj(
            at -> {
              String id =
                  column.isEmpty() ? Integer.toString(at) : rows().get(at).used(column.getAsInt());
              if (id.isEmpty()) {
                throw rows().get(at).error("the id is empty; give one");
              }
              return id;
            })
        .toList();
  }

  /** A count in digits, or where that is allowed the word for any number. */
  Data count(Row row, int column, boolean allowsAny) {
    return allowsAny && RulesLayout.isUnlimited(row.used(column))
        ? Data.of("any")
        : new Data.Whole(
            row.copies(column, heading(column), allowsAny ? " or \"any\"" : ""), row.line());
  }
}
