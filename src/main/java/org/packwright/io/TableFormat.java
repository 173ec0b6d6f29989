package org.packwright.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.io.table.Column;
import org.packwright.io.table.NumberStyle;
import org.packwright.io.table.Row;
import org.packwright.io.table.Sheet;
import org.packwright.problem.Catalogue;
import org.packwright.problem.Codec;

/**
 * A table of items, with a header. The problem, the capacity and any graph come from the options.
 */
final class TableFormat implements InstanceFormat {
  private static final Pattern TOTAL =
      Pattern.compile("(?i)((grand|sub) ?)?(totals?|sum|summe|gesamt|totale|somme):?");
  private static final Column REQUIRED =
      new Column("required flag", List.of("required", "mandatory"), Optional.empty());

  private static Column id(ReadOptions options) {
    return new Column(
        "id",
        List.of("id", "name", "item", "label", "key", "sku", "node", "vertex"),
        options.column("id"));
  }

  private static Column weight(ReadOptions options) {
    return new Column(
        "weight",
        List.of("weight", "weights", "size", "cost", "mass", "volume", "amount", "wt", "w"),
        options.column("weight"));
  }

  private static Column value(ReadOptions options) {
    return new Column(
        "value",
        List.of(
            "value", "values", "profit", "benefit", "utility", "worth", "gain", "revenue", "v",
            "p"),
        options.column("value"));
  }

  @Override
  public String name() {
    return "table";
  }

  @Override
  public boolean recognises(List<Line> head) {
    Column weight = weight(ReadOptions.defaults());
    return head.stream()
        .limit(30)
        .anyMatch(
            line ->
                line.text().length() < 2000
                    && weight.candidates(
                                new Row(
                                    0,
                                    List.of(
                                        line.text()
                                            .replace("\"", "")
                                            .split(
                                                line.text().matches(".*[,;|].*") ? "[,;|]" : " "))))
                            .length
                        > 0
                    && !line.text().startsWith("|")
                    && (line.size() <= 6 || line.text().matches(".*[,;|].*")));
  }

  @Override
  public List<Data.Struct> parse(String text, ReadOptions options) {
    Sheet sheet =
        Sheet.read(text, row -> weight(options).candidates(row).length > 0)
            .or(() -> Sheet.read(text, row -> row.cells().size() > 1))
            .orElseThrow(
                () ->
                    new InputException(
                        "found no header with a weight column; head it \"weight\", or name it with"
                            + " --weight-column"));
    int weights = weight(options).require(sheet.header());
    Codec<?, ?> codec =
        Catalogue.named(
                options
                    .problem()
                    .orElseThrow(
                        () ->
                            new InputException(
                                "a table does not say which problem it is; give --problem, such as"
                                    + " --problem knapsack, and --capacity")))
            .codec();
    if (!codec.fields().contains("items") || codec.fields().contains("start")) {
      throw new InputException("a table cannot hold all of this problem; write it as JSON");
    }
    if (options.graph().isEmpty()
        && !Collections.disjoint(codec.fields(), List.of("arcs", "edges", "conflicts"))) {
      throw new InputException(
          "this problem has a graph, and a table holds only the items; name it with --graph FILE"
              + " (for no links, a table with just the header from,to)");
    }
    OptionalInt ids = id(options).preferred(sheet.header());
    int[] numeric =
        codec.hasValues()
            ? new int[] {weights, value(options).require(sheet.header())}
            : new int[] {weights};
    NumberStyle style = sheet.numbers(options.decimalMark(), numeric);
    List<String> names =
        List.of("id", "weight", "value").subList(ids.isPresent() ? 0 : 1, 1 + numeric.length);
    List<Data> items = new ArrayList<>();
    for (Row row : sheet.rows()) {
      refuseTotals(sheet, row, items, ids, numeric, style);
      List<Data> cells = new ArrayList<>(3);
      ids.ifPresent(column -> cells.add(id(row, column)));
      for (int column : numeric) {
        cells.add(style.read(row, column));
      }
      items.add(new Data.Struct(names, cells, row.line()));
    }
    Optional<Data> required =
        REQUIRED.find(sheet.header()).stream()
            .filter(column -> codec.fields().contains("required"))
            .mapToObj(
                column ->
                    Data.list(
                        IntStream.range(0, items.size())
                            .filter(i -> flag(sheet.rows().get(i), column))
                            .boxed()
                            .toList(),
                        i ->
                            ids.isPresent() ? id(sheet.rows().get(i), ids.getAsInt()) : Data.of(i)))
            .findFirst();
    return List.of(
        Data.struct().with("items", new Data.Sequence(items, 0)).with("required", required));
  }

  static Data id(Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty()) {
      throw row.error("the id is empty; give one");
    }
    return Line.isSmallInteger(cell) && (cell.length() == 1 || cell.charAt(0) != '0')
        ? new Data.Whole(Long.parseLong(cell), row.line())
        : new Data.Word(cell, row.line());
  }

  private static boolean flag(Row row, int column) {
    String cell = row.cell(column).toLowerCase(Locale.ROOT);
    if (!Set.of("", "0", "no", "false", "1", "yes", "true", "x").contains(cell)) {
      throw row.error("found " + Text.excerpt(cell) + "; give yes or no");
    }
    return Set.of("1", "yes", "true", "x").contains(cell);
  }

  /**
   * A row called a total, or a last one without a name whose numbers are the sums of the others'.
   */
  private static void refuseTotals(
      Sheet sheet, Row row, List<Data> before, OptionalInt ids, int[] numeric, NumberStyle style) {
    String name = row.cell(ids.orElse(0));
    boolean last = before.size() == sheet.rows().size() - 1;
    boolean called =
        !name.isEmpty() && "tsgTSG".indexOf(name.charAt(0)) >= 0 && TOTAL.matcher(name).matches();
    boolean suspect =
        called
            || (last
                && (ids.isPresent() ? name.isEmpty() : numeric.length > 1 && before.size() > 2));
    if ((called && last)
        || (suspect
            && Arrays.stream(numeric)
                .allMatch(
                    column ->
                        sheet.rows().subList(0, before.size()).stream()
                                .map(other -> Field.root(style.read(other, column)).number())
                                .reduce(BigDecimal.ZERO, BigDecimal::add)
                                .compareTo(Field.root(style.read(row, column)).number())
                            == 0))) {
      throw row.error(
          "this looks like a totals row; delete it, or if it is an item, give it a name of its own"
              + " in an id column");
    }
  }
}
