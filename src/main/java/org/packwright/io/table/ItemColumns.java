package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Text;
import org.packwright.io.Reading;
import org.packwright.problem.Codec;

/** Decides what each column of a table of items is for, and warns of those that are for nothing. */
final class ItemColumns {
  private static final Column REQUIRED =
      new Column("required flag", List.of("required", "mandatory"), Optional.empty());
  private static final Pattern LABEL =
      Pattern.compile(
          "|(.+ )?(id|no|nr|num|number|ref|reference|code|name|title|key)|n°|№|pos|index|row|invoice|project|product|task|feature|job|order|article|part|player|description|file|parcel|town|city|site|requirement");
  private static final Pattern NOTE =
      Pattern.compile("notes?|comments?|remarks?|category|group|team|type|status|owner|date");
  private static final Pattern QUANTITY =
      Pattern.compile(
          "quantity|qty|count|copies|units|stock|pieces|pcs|available|max|number of .*");

  final int[] numeric;
  final OptionalInt id;
  final OptionalInt required;
  final int[] links;
  private final Reading reading;

  ItemColumns(Sheet sheet, Codec<?, ?> codec, Reading reading) {
    this.reading = reading;
    Row header =
        new Row(
            sheet.header().line(),
            sheet.header().cells().stream()
                .map(heading -> reading.ignores(heading) ? "" : heading)
                .toList());
    id = id(reading.column("id")).preferred(header);
    int weights =
        codec.hasValues()
                || reading.column("weight").isPresent()
                || weight(Optional.empty()).candidates(header).length > 0
            ? weight(reading.column("weight")).require(without(header, reading.column("value")))
            : onlyNumbers(sheet).orElseGet(() -> weight(Optional.empty()).require(header));
    numeric =
        codec.hasValues()
            ? new int[] {
              weights,
              value(reading.column("value")).require(without(header, reading.column("weight")))
            }
            : new int[] {weights};
    required = codec.fields().contains("required") ? REQUIRED.find(header) : OptionalInt.empty();
    Stream.of("needs", "conflicts")
        .filter(role -> !reading.hasGraph())
        .forEach(role -> new Column(role, List.of(), reading.column(role)).find(header));
    Optional<LinkKind> kind = LinkKind.of(codec);
    links =
        sheet
            .columns()
            .filter(
                column ->
                    kind.isPresent()
                        && !(codec.hasLengths() && reading.hasGraph())
                        && LinkKind.ofHeading(header.cell(column), reading).equals(kind))
            .toArray();
  }

  /** A column that the user gave another role is no rival for this one, unless it has both. */
  private Row without(Row header, Optional<String> taken) {
    return reading.column("weight").equals(reading.column("value"))
        ? header
        : new Row(
            header.line(),
            header.cells().stream()
                .map(
                    heading ->
                        taken.filter(heading::equalsIgnoreCase).isPresent()
                                && rivals(header, heading)
                            ? ""
                            : heading)
                .toList());
  }

  private static boolean rivals(Row header, String heading) {
    Row alone = new Row(0, List.of(heading));
    return Stream.of(weight(Optional.empty()), value(Optional.empty()))
        .anyMatch(role -> role.candidates(alone).length > 0 && role.candidates(header).length > 1);
  }

  private static Column id(Optional<String> given) {
    return new Column(
        "id", List.of("id", "name", "item", "label", "key", "sku", "node", "vertex"), given);
  }

  static Column weight(Optional<String> given) {
    return new Column(
        "weight",
        List.of("weight", "weights", "size", "cost", "mass", "volume", "amount", "wt", "w"),
        given);
  }

  private static Column value(Optional<String> given) {
    return new Column(
        "value",
        List.of(
            "value", "values", "profit", "benefit", "utility", "worth", "gain", "revenue", "v",
            "p"),
        given);
  }

  /** For a sum, the one column of numbers is the weight, whatever its heading. */
  private OptionalInt onlyNumbers(Sheet sheet) {
    int[] found =
        sheet
            .columns()
            .filter(
                column ->
                    !reading.ignores(sheet.heading(column))
                        && !isLabel(sheet, column)
                        && !id.equals(OptionalInt.of(column))
                        && sheet.isNumeric(column))
            .toArray();
    return found.length == 1 ? OptionalInt.of(found[0]) : OptionalInt.empty();
  }

  private static boolean isLabel(Sheet sheet, int column) {
    String heading = sheet.header().cell(column);
    // Only the first column may go without a heading, as a data frame's index does.
    return heading.length() < 200
        && (column == 0 || !heading.isEmpty())
        && LABEL.matcher(Column.key(heading.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))).matches();
  }

  private IntStream spare(Sheet sheet) {
    Set<Integer> used =
        Stream.of(IntStream.of(numeric), id.stream(), required.stream(), IntStream.of(links))
            .flatMap(IntStream::boxed)
            .collect(Collectors.toSet());
    return sheet
        .columns()
        .filter(
            column ->
                !used.contains(column)
                    && !sheet.isEmpty(column)
                    && !reading.ignores(sheet.heading(column)));
  }

  /** The ways to name the items. Besides a column headed as names, the first text may be them. */
  ItemKeys keys(Sheet sheet) {
    List<Key> labels = new ArrayList<>();
    List<Key> unused = new ArrayList<>();
    boolean leading = id.isEmpty();
    for (int column : spare(sheet).toArray()) {
      String heading = sheet.heading(column);
      boolean headed =
          isLabel(sheet, column)
              || id(Optional.empty()).candidates(new Row(0, List.of(heading))).length > 0;
      boolean plausible =
          LinkKind.ofHeading(heading, reading).isEmpty()
              && !NOTE.matcher(Column.key(heading)).matches()
              && sheet.rows().stream().noneMatch(row -> row.type(column) == CellType.UNCALCULATED);
      boolean named =
          plausible
              && (headed
                  || (leading
                      && column < IntStream.of(numeric).min().orElseThrow()
                      && !sheet.isNumeric(column)));
      Key key = new Key(heading, sheet.cells(column), named ? Key.Role.LABEL : Key.Role.UNUSED);
      if (named && key.tellsApart()) {
        labels.add(key);
        leading &= key.isNumeric();
      } else if (headed || ((reading.hasGraph() || links.length > 0) && key.tellsApart())) {
        unused.add(new Key(heading, key.cells(), Key.Role.UNUSED));
      }
    }
    return new ItemKeys(
        id.isPresent()
            ? new Key(
                sheet.heading(id.getAsInt()),
                sheet.rows().stream().map(row -> row.used(id.getAsInt())).toList(),
                Key.Role.ID)
            : Key.positions(sheet.rows().size()),
        labels,
        unused);
  }

  void warnOfUnused(Sheet sheet, ItemKeys keys, Codec<?, ?> codec) {
    List<String> labels = new ArrayList<>(keys.labels().stream().map(Key::heading).toList());
    for (int column : spare(sheet).toArray()) {
      if (!labels.remove(sheet.heading(column))) {
        reading.warn(
            "the column "
                + Text.excerpt(sheet.heading(column))
                + " is not used; "
                + use(sheet, column, codec));
      }
    }
  }

  private String use(Sheet sheet, int column, Codec<?, ?> codec) {
    Row heading = new Row(0, List.of(sheet.heading(column)));
    Optional<LinkKind> kind = LinkKind.ofHeading(heading.cell(0), reading);
    if (kind.isPresent()) {
      return kind.equals(LinkKind.of(codec))
          ? "the graph gives the edges with their lengths; leave out --graph to use it"
          : "--problem " + kind.get().problem + " reads it as " + kind.get().field;
    } else if (REQUIRED.candidates(heading).length > 0) {
      return "only --problem connected-knapsack has required items";
    } else if (QUANTITY.matcher(Column.key(heading.cell(0))).matches()) {
      return "each row is one item, taken at most once, so give each copy a row, or use"
          + " --ignore-column";
    } else if (isLabel(sheet, column)
        && !new Key("", sheet.cells(column), Key.Role.LABEL).tellsApart()) {
      return "it would name the items if each had a name of its own there, and --ignore-column"
          + " accepts this";
    } else if (sheet.header().cell(column).isEmpty()) {
      return "give it a heading to use it";
    } else if (!sheet.isNumeric(column)) {
      return "--id-column, --needs-column or --conflicts-column would use it, and --ignore-column"
          + " accepts this";
    }
    return codec.hasValues()
        ? "--weight-column or --value-column would use it, and --ignore-column accepts this"
        : "--weight-column would use it, or --problem knapsack with --value-column, and"
            + " --ignore-column accepts this";
  }
}
