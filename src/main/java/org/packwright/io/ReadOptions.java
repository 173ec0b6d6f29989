package org.packwright.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.core.Internal;
import org.packwright.core.Sense;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.io.table.LimitText;
import org.packwright.io.table.TableQuery;
import org.packwright.io.table.bins.BinQuery;
import org.packwright.problem.Catalogue;
import org.packwright.problem.general.GeneralProblem;
import org.packwright.problem.migration.MigrationProblem;

/** How to read instance files. Immutable: each {@code with} method returns a changed copy. */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know Javadoc's hidden tag.
public final class ReadOptions {
  /** What to do with a row of a table that looks like a total of other rows. */
  public enum Totals {
    /** Refuse the table; where the evidence is weak, warn. */
    REFUSE,
    /** Leave the row out. */
    SKIP,
    /** Read the row as an item. */
    ITEM
  }

  private static final List<String> ROLES =
      List.of(
          "id",
          "weight",
          "value",
          "needs",
          "conflicts",
          "quantity",
          "min",
          "required",
          "length",
          "host",
          "target",
          "cost",
          "apart",
          "allowed");

  private @Nullable String format;
  private @Nullable String sheet;
  private @Nullable String graphSheet;
  private @Nullable Charset encoding;
  private List<String> ignoredColumns = List.of();
  private Totals totals = Totals.REFUSE;
  private boolean strict;
  private boolean blankIsZero;
  private Optional<TableQuery.Objective> objective = Optional.empty();
  private List<String> limits = List.of();
  private @Nullable String copies;
  private @Nullable String graphLinks;
  private boolean keepsTable;
  private BinQuery bins = BinQuery.NONE;
  private List<String> drained = List.of();
  private @Nullable String problem;
  private @Nullable String graph;
  private Map<String, String> columns = Map.of();
  private Optional<Character> decimalMark = Optional.empty();
  private OptionalInt decimals = OptionalInt.empty();
  private Data.Struct overrides = Data.struct();

  private ReadOptions() {}

  /** The format is told from the content, numbers are exact, and the file supplies every field. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  public ReadOptions withFormat(String name) {
    InstanceReader.format(name);
    return changed(copy -> copy.format = name);
  }

  /** Reads the file as this problem, whatever it says itself. */
  public ReadOptions withProblem(String name) {
    String known = Catalogue.named(name).name();
    return changed(
        copy -> {
          copy.problem = known;
          copy.overrides = overrides.with("problem", known);
        });
  }

  /** Supplies or replaces the capacity. */
  public ReadOptions withCapacity(BigDecimal capacity) {
    return changed(copy -> copy.overrides = overrides.with("capacity", Data.of(capacity)));
  }

  /**
   * Gives a table's bins, which are all alike, this capacity in the resource under this heading.
   */
  public ReadOptions withCapacity(String heading, BigDecimal capacity) {
    return changed(copy -> copy.bins = bins.withCapacity(heading, capacity));
  }

  /** Names a second table with the bins. */
  public ReadOptions withBins(Path file) {
    return changed(copy -> copy.bins = bins.withFile(file.toString()));
  }

  /** Names the sheet of the bins' workbook that holds them. */
  public ReadOptions withBinsSheet(String name) {
    return changed(copy -> copy.bins = bins.withSheet(name));
  }

  /** Says how many bins there are, where a table has just their capacity. */
  public ReadOptions withBinCount(long count) {
    if (count < 0) {
      throw new InputException("the number of bins is " + count + "; give 0 or more");
    }
    return changed(copy -> copy.bins = bins.withCount(count));
  }

  /** Adds a bin to those that a migration drains. A table is then read as a migration. */
  public ReadOptions withDrain(String bin) {
    return changed(copy -> copy.drained = Stream.concat(drained.stream(), Stream.of(bin)).toList());
  }

  BinQuery bins() {
    return bins;
  }

  /** One of the options for tables with named bins that was given, if any was. */
  Optional<String> binOption() {
    return bins.firstOption()
        .or(
            () ->
                Stream.of("host", "target", "cost", "apart", "allowed")
                    .filter(columns::containsKey)
                    .map(role -> "--" + role + "-column")
                    .findFirst());
  }

  /** One of the options that show a file to be a table. */
  Optional<String> tableOption() {
    return query().firstOption().or(this::binOption);
  }

  /** The document with the fields that these options supply. */
  Data.Struct applyTo(Data.Struct document, boolean hasTakenCapacity) {
    Data.Struct whole = document;
    for (String field : overrides.names()) {
      whole =
          hasTakenCapacity && field.equals("capacity")
              ? whole
              : whole.with(field, overrides.get(field));
    }
    List<Data> own =
        Field.root(document).optional("drain").map(list -> list.map(Field::data)).orElse(List.of());
    return drained.isEmpty()
        ? whole
        : whole.with(
            "drain",
            new Data.Sequence(
                Stream.concat(own.stream(), drained.stream().map(Data::of)).toList(), 0));
  }

  /** Names a second file with the arcs, edges or conflicts. */
  public ReadOptions withGraph(Path file) {
    return changed(copy -> copy.graph = file.toString());
  }

  /** Supplies or replaces the id of a path's first item. */
  public ReadOptions withFrom(String id) {
    return changed(copy -> copy.overrides = overrides.with("from", id));
  }

  /** Supplies or replaces the id of a path's last item. */
  public ReadOptions withTo(String id) {
    return changed(copy -> copy.overrides = overrides.with("to", id));
  }

  /**
   * Names the heading of a table's "id", "weight", "value", "needs", "conflicts", "quantity", "min"
   * "required", "host", "target", "cost", "apart" or "allowed" column, or a graph's "length".
   */
  public ReadOptions withColumn(String role, String heading) {
    if (!ROLES.contains(role)) {
      throw new InputException(
          "unknown column role " + Text.excerpt(role) + "; " + Text.suggest(role, ROLES));
    }
    Map<String, String> more = new HashMap<>(columns);
    more.put(role, heading);
    return changed(copy -> copy.columns = more);
  }

  /**
   * Reads a table as a general knapsack that seeks the largest or smallest total of this column, or
   * of "count".
   */
  public ReadOptions withObjective(Sense sense, String heading) {
    return changed(copy -> copy.objective = Optional.of(new TableQuery.Objective(sense, heading)));
  }

  /**
   * Reads a table as a general knapsack with this limit too, such as "Cost &lt;= 700" or "count = 1
   * per Team".
   */
  public ReadOptions withLimit(String limit) {
    LimitText.parse(limit);
    return changed(copy -> copy.limits = Stream.concat(limits.stream(), Stream.of(limit)).toList());
  }

  /**
   * Reads a table as a general knapsack with this many copies of every item: a number, or "any".
   */
  public ReadOptions withCopies(String most) {
    if (!Line.isSmallInteger(most) && !most.equals("any")) {
      throw new InputException(
          "the copies are " + Text.excerpt(most) + "; give a whole number, or any");
    }
    return changed(copy -> copy.copies = most);
  }

  /** Says whether a general knapsack's graph holds "needs" or "conflicts". */
  public ReadOptions withGraphLinks(String kind) {
    if (!kind.equals("needs") && !kind.equals("conflicts")) {
      throw new InputException(
          "the graph's links are " + Text.excerpt(kind) + "; give needs or conflicts");
    }
    return changed(copy -> copy.graphLinks = kind);
  }

  /**
   * Keeps a table's rows with its instance, to write them out again.
   *
   * @hidden
   */
  @Internal
  public ReadOptions withTableKept() {
    return changed(copy -> copy.keepsTable = true);
  }

  boolean keepsTable() {
    return keepsTable;
  }

  Optional<String> graphLinks() {
    return Optional.ofNullable(graphLinks);
  }

  TableQuery query() {
    return new TableQuery(
        objective,
        limits.stream().map(LimitText::parse).toList(),
        Optional.ofNullable(copies),
        column("quantity"),
        column("min"));
  }

  /**
   * Says whether a table's numbers have a decimal point or a decimal comma; the other mark then
   * parts thousands.
   */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException(
          "the decimal mark is " + Text.quote(String.valueOf(mark)) + "; give . or ,");
    }
    return changed(copy -> copy.decimalMark = Optional.of(mark));
  }

  Optional<String> column(String role) {
    return Optional.ofNullable(columns.get(role));
  }

  Optional<Character> decimalMark() {
    return decimalMark;
  }

  Optional<String> graph() {
    return Optional.ofNullable(graph);
  }

  /**
   * Names a column, or an attribute of a graph, that is left out on purpose and needs no warning.
   */
  public ReadOptions withIgnoredColumn(String heading) {
    return changed(
        copy ->
            copy.ignoredColumns =
                Stream.concat(ignoredColumns.stream(), Stream.of(heading)).toList());
  }

  /** Names the sheet of a workbook that holds the items. */
  public ReadOptions withSheet(String name) {
    return changed(copy -> copy.sheet = name);
  }

  /** Names the sheet of the graph's workbook that holds the links. */
  public ReadOptions withGraphSheet(String name) {
    return changed(copy -> copy.graphSheet = name);
  }

  /** Names the encoding of a text that has no byte-order mark, such as "windows-1251". */
  public ReadOptions withEncoding(String name) {
    Charset charset = Encodings.named(name);
    return changed(copy -> copy.encoding = charset);
  }

  public ReadOptions withTotals(Totals treatment) {
    return changed(copy -> copy.totals = treatment);
  }

  /** Reads an empty cell in a table's column of numbers as 0, where it would be refused. */
  public ReadOptions withBlankAsZero(boolean isZero) {
    return changed(copy -> copy.blankIsZero = isZero);
  }

  boolean blankIsZero() {
    return blankIsZero;
  }

  /** Refuses a file that would be read with a warning. */
  public ReadOptions withStrict(boolean refusesWarnings) {
    return changed(copy -> copy.strict = refusesWarnings);
  }

  /**
   * The warnings, unless they are errors.
   *
   * @hidden
   */
  @Internal
  public List<String> checked(List<String> warnings) {
    if (strict && !warnings.isEmpty()) {
      throw new InputException(
          "with --strict, a warning is an error: " + String.join(". Also, ", warnings));
    }
    return warnings;
  }

  List<String> ignoredColumns() {
    return ignoredColumns;
  }

  Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  Optional<String> graphSheet() {
    return Optional.ofNullable(graphSheet);
  }

  /**
   * For packwright's own packages.
   *
   * @hidden
   */
  @Internal
  public Optional<Charset> encoding() {
    return Optional.ofNullable(encoding);
  }

  Totals totals() {
    return totals;
  }

  /** Rounds numbers, half up, to this many decimals; −3 rounds to thousands. */
  public ReadOptions withDecimals(int count) {
    if (count < -Decimals.MAX_DIGITS || count > Decimals.MAX_DIGITS) {
      throw new InputException(
          "the number of decimals is "
              + count
              + "; give at most "
              + Text.grouped(Decimals.MAX_DIGITS));
    }
    return changed(copy -> copy.decimals = OptionalInt.of(count));
  }

  Optional<String> format() {
    return Optional.ofNullable(format);
  }

  /** The problem that was named, or that the other options imply. */
  Optional<String> problem() {
    return Optional.ofNullable(problem)
        .or(() -> drained.stream().findFirst().map(bin -> MigrationProblem.NAME))
        .or(() -> query().firstOption().map(option -> GeneralProblem.NAME));
  }

  OptionalInt decimals() {
    return decimals;
  }

  Data.Struct overrides() {
    return overrides;
  }

  private ReadOptions changed(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.problem = problem;
    copy.graph = graph;
    copy.sheet = sheet;
    copy.graphSheet = graphSheet;
    copy.encoding = encoding;
    copy.ignoredColumns = ignoredColumns;
    copy.totals = totals;
    copy.strict = strict;
    copy.blankIsZero = blankIsZero;
    copy.objective = objective;
    copy.limits = limits;
    copy.copies = copies;
    copy.graphLinks = graphLinks;
    copy.keepsTable = keepsTable;
    copy.bins = bins;
    copy.drained = drained;
    copy.columns = columns;
    copy.decimalMark = decimalMark;
    copy.decimals = decimals;
    copy.overrides = overrides;
    change.accept(copy);
    return copy;
  }
}
