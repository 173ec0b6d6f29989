package org.packwright.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Line;
import org.packwright.io.Reading;
import org.packwright.io.table.bins.BinTables;
import org.packwright.io.table.number.NumberStyle;
import org.packwright.problem.Codec;

/**
 * Makes an instance's document of a table of items, with the links in its columns and in the
 * graph's file.
 */
public final class ItemTable {

  private final Reading reading;
  private final ItemColumns columns;
  private final int[] numeric;
  private final NumberStyle style;
  private final Sheet sheet;
  private final ItemKeys keys;

  private ItemTable(Sheet whole, Codec<?, ?> codec, Reading reading) {

    this.reading = reading;
    columns = new ItemColumns(whole, codec, reading);
    numeric = columns.layout.numeric();
    style = new NumberStyle(whole, reading.numberHabits(), numeric);
    sheet = TotalRows.removed(withoutNotes(whole, columns, reading), numeric, style, reading);
    keys = columns.keys(sheet);
  }

  static Data.Struct read(Sheet sheet, Reading reading) {
    if (reading.problem().filter(BinTables::reads).isPresent()) {
      return BinTables.read(sheet, reading);
    }
    Codec<?, ?> codec =
        reading
            .problem()
            .orElseThrow(
                () ->
                    new InputException(
                        "a table does not say which problem it is; give --problem, such as"
                            + " --problem "
                            + (sheet.header().cells().size() == 1 ? "subset-sum" : "knapsack")
                            + ", and --capacity; or state its rules with --maximise or --minimise,"
                            + " and --limit"))
            .codec();
    if (!codec.fields().contains("items") || codec.fields().contains("start")) {
      throw new InputException("a table cannot hold all of this problem; write it as JSON");
    }
    return new ItemTable(sheet, codec, reading).document();
  }

  /**
   * A row without any number is an item with gaps, unless it has no name either, or stands apart
   * below the table.
   */
  private static Sheet withoutNotes(Sheet sheet, ItemColumns columns, Reading reading) {
    int[] numeric = columns.layout.numeric();
    Predicate<Row> numberless =
        row ->
            numeric.length > 0
                && IntStream.of(numeric).allMatch(column -> row.cell(column).isEmpty());
    List<Row> rows = sheet.rows();
    int end = rows.size();
    for (int at = end - 1; at > 0 && numberless.test(rows.get(at)); at--) {
      end = rows.get(at).line() > rows.get(at - 1).line() + 1 ? at : end;
    }
    int lastUsed = columns.used().max().orElse(0);
    List<Row> kept = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      if (at >= end
          || (numberless.test(row)
              && IntStream.rangeClosed(0, lastUsed)
                  .allMatch(column -> row.cell(column).isEmpty()))) {
        reading.warn(
            row.shown()
                + " has no "
                + columns.layout.numberNoun()
                + ", and is not read"
                + Grid.advice(row));
      } else {
        kept.add(row);
      }
    }
    return sheet.withRows(kept);
  }

  private Data.Struct document() {
    TableLinks links = new TableLinks(sheet, columns, keys, reading);
    // Without an id column the items are numbered from 0, unless links know them by a column.
    Key ids =
        keys.primary().role() == Key.Role.ID
            ? keys.primary()
            : links
                .key()
                .filter(
                    key -> key.role() != Key.Role.POSITION || !columns.layout.takesIdsFromNames())
                .or(
                    () ->
                        keys.labels().stream()
                            .filter(key -> columns.layout.takesIdsFromNames())
                            .min(Comparator.comparing(Key::isNumeric)))
                .orElse(keys.primary());
    Optional<Key> names =
        keys.labels().stream()
            .filter(key -> !key.equals(ids) && ids.isNumeric())
            .filter(
                key ->
                    !key.isNumeric()
                        || (ids.role() == Key.Role.POSITION && !key.cells().equals(ids.cells())))
            .min(Comparator.comparing(Key::isNumeric));
    List<Data> idData = IntStream.range(0, keys.size()).mapToObj(item -> id(ids, item)).toList();
    tell(ids, names);
    Data.Struct document =
        columns
            .layout
            .fields(sheet, style, idData, ids.role() != Key.Role.POSITION)
            .with("names", names.map(key -> Data.list(key.cells(), Data::of)))
            .withAll(links.fields(idData));
    reading.keepTable(() -> SourceRows.of(sheet, numeric, style));
    reading.keepAliases(keys.labels().stream().filter(key -> !key.equals(ids)).toList());
    columns.warnOfUnused(sheet, keys);
    warnOfEnds(ids);
    warnOfNumbers();
    return document;
  }

  /** A path's end is an id, which a column's numbers may not agree with. */
  private void warnOfEnds(Key ids) {
    reading
        .ends()
        .forEach(
            (option, end) ->
                keys.labels().stream()
                    .filter(
                        key ->
                            key.find(end).isPresent()
                                && ids.find(end).isPresent()
                                && !key.find(end).equals(ids.find(end)))
                    .forEach(
                        key ->
                            reading.warn(
                                option
                                    + " "
                                    + Text.printable(end)
                                    + " is read as an id, though the column "
                                    + Text.excerpt(key.heading())
                                    + " has it for another item; to mean that column, give"
                                    + " --id-column "
                                    + Text.excerpt(key.heading()))));
  }

  private Data id(Key ids, int item) {
    String cell = ids.cells().get(item);
    Row row = sheet.rows().get(item);
    if (cell.isEmpty()) {
      throw row.error("the id is empty; give one");
    }
    return id(cell, row);
  }

  /** A number, unless it has a leading zero. */
  public static Data id(String cell, Row row) {
    return Line.isSmallInteger(cell) && (cell.length() == 1 || cell.charAt(0) != '0')
        ? new Data.Whole(Long.parseLong(cell), row.line())
        : new Data.Word(cell, row.line());
  }

  private void tell(Key ids, Optional<Key> names) {
    List<String> sources =
        new ArrayList<>(
            List.of(
                ids.role() == Key.Role.POSITION
                    ? "numbered from 0"
                    : "ids from " + Text.printable(ids.heading())));
    for (Key label : keys.labels()) {
      if (!label.equals(ids)) {
        sources.add(
            (names.equals(Optional.of(label)) ? "names from " : "also known by ")
                + Text.printable(label.heading()));
      }
    }
    sources.addAll(columns.layout.sources(sheet));
    reading.tell(Text.count(keys.size(), "item"));
    reading.tell(String.join(", ", sources));
  }

  private void warnOfNumbers() {
    if (sheet.rows().isEmpty()) {
      reading.warn("the table has a header and no items; add a row for each");
    }
    IntStream.of(numeric).forEach(column -> style.tellGuesses(column, reading));
  }
}
