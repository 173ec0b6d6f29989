package org.packwright.io.table;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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

  private static final Pattern LABEL =
      Pattern.compile(
          "|(.+ )?(id|no|nr|num|number|ref|reference|code|name|title|key)|n°|№|pos|index|row|invoice|project|product|task|feature|job|order|article|part|player|description|file|parcel|town|city|site|requirement");
  private static final Pattern NOTE =
      Pattern.compile("notes?|comments?|remarks?|category|group|team|type|status|owner|date");

  final OptionalInt id;
  final TableLayout layout;

  /** The columns of each kind of link that the problem has. */
  final Map<LinkKind, int[]> links = new EnumMap<>(LinkKind.class);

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
    layout =
        codec.fields().contains("limits")
            ? new RulesLayout(header, reading)
            : new CapacityLayout(header, codec, reading, () -> onlyNumbers(sheet));
    Stream.of("needs", "conflicts")
        .filter(role -> !reading.hasGraph())
        .forEach(role -> new Column(role, List.of(), reading.column(role)).find(header));
    for (LinkKind kind : LinkKind.of(codec)) {
      links.put(
          kind,
          sheet
              .columns()
              .filter(
                  column ->
                      !(codec.hasLengths() && reading.hasGraph())
                          && LinkKind.ofHeading(header.cell(column), reading)
                              .equals(Optional.of(kind)))
              .filter(
                  column -> IntStream.of(layout.numeric()).noneMatch(measure -> measure == column))
              .toArray());
    }
  }

  /** The columns whose cells the instance holds. */
  IntStream used() {
    return Stream.of(
            IntStream.of(layout.numeric()),
            layout.settings(),
            id.stream(),
            links.values().stream().flatMapToInt(IntStream::of))
        .flatMapToInt(each -> each);
  }

  private static Column id(Optional<String> given) {
    return new Column(
        "id", List.of("id", "name", "item", "label", "key", "sku", "node", "vertex"), given);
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
    Set<Integer> used = used().boxed().collect(Collectors.toSet());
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
              && (headed || !layout.groupsBy(column))
              && !NOTE.matcher(Column.key(heading)).matches()
              && sheet.rows().stream().noneMatch(row -> row.type(column) == CellType.UNCALCULATED);
      boolean named =
          plausible
              && (headed
                  || (leading
                      && column < IntStream.of(layout.numeric()).min().orElse(Integer.MAX_VALUE)
                      && !sheet.isNumeric(column)));
      Key key = new Key(heading, sheet.cells(column), named ? Key.Role.LABEL : Key.Role.UNUSED);
      if (named && key.tellsApart()) {
        labels.add(key);
        leading &= key.isNumeric();
      } else if (headed
          || ((reading.hasGraph()
                  || links.values().stream().anyMatch(columns -> columns.length > 0))
              && key.tellsApart())) {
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

  void warnOfUnused(Sheet sheet, ItemKeys keys) {
    List<String> labels = new ArrayList<>(keys.labels().stream().map(Key::heading).toList());
    for (int column : spare(sheet).toArray()) {
      if (!labels.remove(sheet.heading(column)) && !layout.groupsBy(column)) {
        reading.warn(
            "the column "
                + Text.excerpt(sheet.heading(column))
                + " is not used; "
                + use(sheet, column));
      }
    }
  }

  private String use(Sheet sheet, int column) {
    Row heading = new Row(0, List.of(sheet.heading(column)));
    Optional<LinkKind> kind = LinkKind.ofHeading(heading.cell(0), reading);
    if (kind.isPresent()) {
      if (links.containsKey(kind.get())) {
        return "the graph gives the edges with their lengths; leave out --graph to use it";
      }
      return "--problem "
          + kind.get().problem
          + " reads it as "
          + kind.get().field
          + (kind.get() == LinkKind.EDGES
              ? ""
              : ", and " + RulesLayout.POINTER + " has needs and conflicts together");
    } else if (RulesLayout.required(Optional.empty()).candidates(heading).length > 0) {
      return RulesLayout.POINTER + " has required items, and so has --problem connected-knapsack";
    } else if (RulesLayout.isAboutCopies(heading) && layout instanceof CapacityLayout) {
      return "each row is one item, taken at most once; "
          + RulesLayout.POINTER
          + " has quantities, and --ignore-column accepts this";
    } else if (isLabel(sheet, column)
        && !new Key("", sheet.cells(column), Key.Role.LABEL).tellsApart()) {
      return "it would name the items if each had a name of its own there, and --ignore-column"
          + " accepts this";
    } else if (sheet.header().cell(column).isEmpty()) {
      return "give it a heading to use it";
    }
    return layout.use(sheet.isNumeric(column)) + ", and --ignore-column accepts this";
  }
}
