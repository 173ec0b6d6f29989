package org.packwright.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Numbers;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Line;
import org.packwright.io.Reading;
import org.packwright.io.graph.GraphReader;
import org.packwright.problem.Codec;

/**
 * Makes an instance's document of a table of items, with the links in its columns and in the
 * graph's file.
 */
final class ItemTable {
  private final Codec<?, ?> codec;
  private final Reading reading;
  private final ItemColumns columns;
  private final NumberStyle style;
  private final Sheet sheet;
  private final ItemKeys keys;

  private ItemTable(Sheet whole, Codec<?, ?> codec, Reading reading) {
    this.codec = codec;
    this.reading = reading;
    columns = new ItemColumns(whole, codec, reading);
    style = whole.numbers(reading.decimalMark(), columns.numeric);
    sheet =
        TotalRows.removed(withoutNotes(whole, columns, reading), columns.numeric, style, reading);
    keys = columns.keys(sheet);
  }

  static Data.Struct read(Sheet sheet, Reading reading) {
    Codec<?, ?> codec =
        reading
            .problem()
            .orElseThrow(
                () ->
                    new InputException(
                        "a table does not say which problem it is; give --problem, such as"
                            + " --problem "
                            + (sheet.header().cells().size() == 1 ? "subset-sum" : "knapsack")
                            + ", and --capacity"))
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
    Predicate<Row> numberless =
        row ->
            row.cell(columns.numeric[0]).isEmpty()
                && row.cell(columns.numeric[columns.numeric.length - 1]).isEmpty();
    List<Row> rows = sheet.rows();
    int end = rows.size();
    for (int at = end - 1; at > 0 && numberless.test(rows.get(at)); at--) {
      end = rows.get(at).line() > rows.get(at - 1).line() + 1 ? at : end;
    }
    int lastUsed =
        Stream.of(IntStream.of(columns.numeric), columns.id.stream(), IntStream.of(columns.links))
            .flatMapToInt(each -> each)
            .max()
            .orElseThrow();
    List<Row> kept = new ArrayList<>();
    for (int at = 0; at < rows.size(); at++) {
      Row row = rows.get(at);
      if (at >= end
          || (numberless.test(row)
              && IntStream.rangeClosed(0, lastUsed)
                  .allMatch(column -> row.cell(column).isEmpty()))) {
        reading.warn(row.shown() + " has no weight, and is not read" + Grid.advice(row));
      } else {
        kept.add(row);
      }
    }
    return sheet.withRows(kept);
  }

  private Data.Struct document() {
    List<LinkList> links = new ArrayList<>();
    List<List<Data>> numbers =
        IntStream.of(columns.numeric)
            .mapToObj(column -> sheet.rows().stream().map(row -> style.read(row, column)).toList())
            .toList();
    Optional<LinkKind> kind = LinkKind.of(codec);
    if (columns.links.length == 0 && kind.isPresent() && !reading.hasGraph()) {
      throw new InputException(
          "this problem has "
              + kind.get().field
              + ", and the table lists none; add a column headed \""
              + kind.get().usualHeading
              + "\", or name a second file with --graph FILE (for no links, a table with just the"
              + " header from,to)");
    }
    List<String> graphFacts = new ArrayList<>();
    if (reading.hasGraph()) {
      links.add(GraphReader.read(reading.problem().orElseThrow(), keys, reading, graphFacts::add));
    }
    if (columns.links.length > 0) {
      new LinkColumns(sheet, columns.links, keys, reading).addTo(links);
    }
    // Without an id column the items are numbered from 0, unless links know them by a column.
    Key ids =
        keys.primary().role() == Key.Role.ID
            ? keys.primary()
            : links.stream()
                .filter(list -> list.size() > 0)
                .map(LinkList::key)
                .findFirst()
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
    Data.Struct document =
        Data.struct()
            .with("items", items(ids, idData, numbers))
            .with("names", names.map(key -> Data.list(key.cells(), Data::of)))
            .with("required", required(idData));
    tell(ids, names);
    if (kind.isPresent()) {
      List<Data> all = links.stream().flatMap(list -> list.withIds(idData::get)).toList();
      document = document.with(kind.get().field, new Data.Sequence(all, 0));
      reading.tell(
          Text.count(all.size(), kind.get().noun)
              + (links.size() == (reading.hasGraph() ? 1 : 0)
                  ? ""
                  : " from "
                      + sheet.headings(columns.links)
                      + (reading.hasGraph() ? " and the graph" : "")));
    }
    graphFacts.forEach(reading::tell);
    reading.keepAliases(keys.labels().stream().filter(key -> !key.equals(ids)).toList());
    columns.warnOfUnused(sheet, keys, codec);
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

  private Data items(Key ids, List<Data> idData, List<List<Data>> numbers) {
    boolean withIds = ids.role() != Key.Role.POSITION;
    List<String> fields =
        List.of("id", "weight", "value").subList(withIds ? 0 : 1, 1 + numbers.size());
    List<Data> items = new ArrayList<>();
    for (int item = 0; item < idData.size(); item++) {
      List<Data> cells = new ArrayList<>(3);
      if (withIds) {
        cells.add(idData.get(item));
      }
      for (List<Data> column : numbers) {
        cells.add(column.get(item));
      }
      items.add(new Data.Struct(fields, cells, sheet.rows().get(item).line()));
    }
    return new Data.Sequence(items, 0);
  }

  private Data id(Key ids, int item) {
    String cell = ids.cells().get(item);
    Row row = sheet.rows().get(item);
    if (cell.isEmpty()) {
      throw row.error("the id is empty; give one");
    }
    return Line.isSmallInteger(cell) && (cell.length() == 1 || cell.charAt(0) != '0')
        ? new Data.Whole(Long.parseLong(cell), row.line())
        : new Data.Word(cell, row.line());
  }

  private Optional<Data> required(List<Data> idData) {
    return columns.required.stream()
        .mapToObj(
            column ->
                Data.list(
                    IntStream.range(0, idData.size())
                        .filter(item -> flag(sheet.rows().get(item), column))
                        .boxed()
                        .toList(),
                    idData::get))
        .findFirst();
  }

  private static boolean flag(Row row, int column) {
    String cell = row.used(column).toLowerCase(Locale.ROOT);
    if (!Set.of("", "0", "no", "n", "false", "1", "yes", "y", "true", "x").contains(cell)) {
      throw row.error("found " + Text.excerpt(cell) + "; give yes or no");
    }
    return Set.of("1", "yes", "y", "true", "x").contains(cell);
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
    sources.add("weight from " + sheet.headings(columns.numeric[0]));
    IntStream.of(columns.numeric)
        .skip(1)
        .forEach(column -> sources.add("value from " + sheet.headings(column)));
    columns.required.ifPresent(
        column -> sources.add("required items from " + sheet.headings(column)));
    reading.tell(Text.count(keys.size(), "item"));
    reading.tell(String.join(", ", sources));
  }

  private void warnOfNumbers() {
    if (sheet.rows().isEmpty()) {
      reading.warn("the table has a header and no items; add a row for each");
    }
    reading
        .capacity()
        .filter(style::wouldReadOtherwise)
        .ifPresent(
            capacity ->
                reading.warn(
                    "--capacity "
                        + capacity.toPlainString()
                        + " is read as "
                        + Numbers.normal(capacity).toPlainString()
                        + ", though in this table it would mean "
                        + capacity.unscaledValue()
                        + "; for that, give --capacity "
                        + capacity.unscaledValue()));
    for (int column : columns.numeric) {
      sheet.rows().stream()
          .filter(row -> row.type(column) == CellType.DATE)
          .findFirst()
          .ifPresent(
              row ->
                  reading.warn(
                      "line "
                          + row.line()
                          + ": the cell under "
                          + Text.excerpt(sheet.heading(column))
                          + " is a date or a time, and is read as "
                          + row.cell(column)
                          + " days; format it as a number to check it"));
    }
  }
}
