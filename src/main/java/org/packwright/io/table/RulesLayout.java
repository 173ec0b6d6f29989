package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Sense;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Reading;
import org.packwright.io.table.number.NumberStyle;
import org.packwright.problem.general.Amounts;
import org.packwright.problem.general.GeneralProblem;

/**
 * The columns of a general knapsack: those that its objective and limits name, and those on copies.
 */
public final class RulesLayout implements TableLayout {
  /** What messages about other problems call this one. */
  static final String POINTER = GeneralProblem.NAME + " (--maximise and --limit)";

  private static final List<String> QUANTITY =
      List.of(
          "quantity",
          "qty",
          "count",
          "copies",
          "units",
          "stock",
          "in stock",
          "pieces",
          "pcs",
          "available",
          "max",
          "maximum",
          "max copies",
          "max quantity",
          "max qty",
          "max count",
          "quantity available",
          "qty available",
          "units available",
          "available quantity",
          "at most");
  private static final List<String> MIN =
      List.of("min", "minimum", "min copies", "min quantity", "min qty", "min count", "at least");
  private static final Pattern UNLIMITED =
      Pattern.compile("(?i)any|unlimited|unbounded|inf(inite|inity)?|∞");

  private final Row header;
  private final Reading reading;
  private final TableQuery query;
  private final Optional<String> objective;
  private final SortedSet<Integer> measures = new TreeSet<>();
  private final List<TableLimit> limits = new ArrayList<>();
  private final OptionalInt quantity;
  private final OptionalInt min;
  private final OptionalInt required;

  RulesLayout(Row header, Reading reading) {
    this.header = header;
    this.reading = reading;
    query = reading.query();
    refuseCapacity();
    objective =
        query
            .objective()
            .map(
                given ->
                    measure(
                        given.heading(),
                        "--" + given.sense().label() + " " + Text.excerpt(given.heading())));
    for (LimitText limit : query.limits()) {
      limits.add(new TableLimit(limit, measure(limit.measure(), limit.place()), header));
    }
    // A column that is added up or grouped by is not also taken, by its heading alone, for one on
    // copies.
    Row rest =
        new Row(
            header.line(),
            IntStream.range(0, header.cells().size())
                .mapToObj(
                    column ->
                        measures.contains(column) || groupsBy(column)
                            ? ""
                            : header.cell(column).replace("?", ""))
                .toList());
    Function<Column, OptionalInt> find =
        role -> role.find(role.given().isPresent() ? header : rest);
    quantity = find.apply(new Column("quantity", QUANTITY, query.quantityColumn()));
    min = find.apply(new Column("min", MIN, query.minColumn()));
    required = find.apply(required(reading.column("required")));
    if (quantity.isPresent() && query.copies().isPresent()) {
      throw header.error(
          "both --copies and the column "
              + Text.excerpt(header.cell(quantity.getAsInt()))
              + " give the copies; leave out the one, or the other with --ignore-column");
    }
  }

  private void refuseCapacity() {
    if (reading.capacity().isPresent()
        || reading.column("weight").isPresent()
        || reading.column("value").isPresent()) {
      throw new InputException(
          GeneralProblem.NAME
              + " has no --capacity, --weight-column or --value-column; name the columns as in"
              + " --maximise Value --limit 'Cost <= 700'");
    } else if (query.objective().isEmpty() && query.limits().isEmpty()) {
      throw new InputException(
          "a table does not say what is wanted of it; give an objective and limits, as in"
              + " --maximise Value --limit 'Cost <= 700'");
    }
  }

  static Column required(Optional<String> given) {
    return new Column(
        "required",
        List.of(
            "required",
            "mandatory",
            "must have",
            "must haves",
            "must",
            "must include",
            "must take",
            "compulsory"),
        given);
  }

  static boolean isAboutCopies(Row heading) {
    String key = Column.key(heading.cell(0));
    return QUANTITY.contains(key) || MIN.contains(key) || key.startsWith("number of ");
  }

  /** The name of the measure that the user called so. */
  private String measure(String heading, String place) {
    if (heading.equalsIgnoreCase(Amounts.COUNT)) {
      return Amounts.COUNT;
    }
    int column = Column.named(heading, header, place, List.of(Amounts.COUNT));
    measures.add(column);
    return header.cell(column);
  }

  @Override
  public int[] numeric() {
    return measures.stream().mapToInt(column -> column).toArray();
  }

  @Override
  public String numberNoun() {
    return "number";
  }

  @Override
  public IntStream settings() {
    return Stream.of(quantity, min, required).flatMapToInt(OptionalInt::stream);
  }

  @Override
  public boolean groupsBy(int column) {
    return limits.stream().anyMatch(limit -> limit.picksBy(column));
  }

  @Override
  public boolean takesIdsFromNames() {
    return true;
  }

  @Override
  public Data.Struct fields(Sheet sheet, NumberStyle style, List<Data> ids, boolean withIds) {
    List<String> names = measures.stream().map(header::cell).toList();
    List<Data> items = new ArrayList<>();
    for (int item = 0; item < ids.size(); item++) {
      Row row = sheet.rows().get(item);
      Data amounts =
          new Data.Struct(
              names, measures.stream().map(column -> style.read(row, column)).toList(), row.line());
      items.add(
          new Data.Struct(
              List.of("id", "amounts", "min", "max"),
              List.of(ids.get(item), amounts, Data.of(min(row)), max(row)),
              row.line()));
    }
    for (LimitText limit : query.limits()) {
      Stream.concat(limit.min().stream(), limit.max().stream())
          .forEach(side -> style.typed("the limit's ", side.toPlainString(), 0, reading));
    }
    return Data.struct()
        .with("problem", GeneralProblem.NAME)
        .with(
            query.objective().map(TableQuery.Objective::sense).orElse(Sense.MINIMISE).label(),
            objective.orElse(Amounts.COUNT))
        .with("items", new Data.Sequence(items, 0))
        .with(
            "limits",
            new Data.Sequence(
                limits.stream().flatMap(limit -> limit.on(sheet, ids, reading)).toList(), 0));
  }

  private long min(Row row) {
    long stated =
        min.isEmpty() || row.cell(min.getAsInt()).isEmpty() ? 0 : whole(row, min.getAsInt(), "");
    return Math.max(stated, required.isPresent() && row.flag(required.getAsInt()) ? 1 : 0);
  }

  private Data max(Row row) {
    String stated =
        quantity.isPresent() ? row.used(quantity.getAsInt()) : query.copies().orElse("1");
    if (isUnlimited(stated)) {
      return Data.of("any");
    }
    return Data.of(
        quantity.isPresent()
            ? whole(row, quantity.getAsInt(), " or \"any\"")
            : Long.parseLong(stated));
  }

  private long whole(Row row, int column, String otherwise) {
    return row.copies(column, header.cell(column), otherwise);
  }

  public static boolean isUnlimited(String cell) {
    return UNLIMITED.matcher(cell).matches();
  }

  @Override
  public List<String> sources(Sheet sheet) {
    List<String> sources = new ArrayList<>();
    if (!measures.isEmpty()) {
      sources.add("amounts from " + sheet.headings(numeric()));
    }
    int[] groups = sheet.columns().filter(this::groupsBy).toArray();
    if (groups.length > 0) {
      sources.add("groups from " + sheet.headings(groups));
    }
    quantity.ifPresent(column -> sources.add("most copies from " + sheet.headings(column)));
    min.ifPresent(column -> sources.add("fewest copies from " + sheet.headings(column)));
    required.ifPresent(column -> sources.add("required items from " + sheet.headings(column)));
    return sources;
  }

  @Override
  public String use(boolean numbers) {
    return numbers
        ? "a --limit, --quantity-column or --min-column would use it"
        : "a --limit with \"per\" or \"where\", --required-column, --needs-column or"
            + " --conflicts-column would use it";
  }
}
