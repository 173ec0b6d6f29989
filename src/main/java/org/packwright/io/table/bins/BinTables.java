package org.packwright.io.table.bins;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Input;
import org.packwright.io.Reading;
import org.packwright.io.table.CapacityLayout;
import org.packwright.io.table.Column;
import org.packwright.io.table.ItemTable;
import org.packwright.io.table.Key;
import org.packwright.io.table.Row;
import org.packwright.io.table.Sheet;
import org.packwright.problem.Definition;
import org.packwright.problem.migration.MigrationProblem;

/**
 * Makes the document of a problem of named bins from a table of items, and from the bins' table or
 * the options.
 */
public final class BinTables {
  private static final List<String> IDS =
      List.of(
          "id",
          "name",
          "item",
          "vm",
          "vm name",
          "vm id",
          "guest",
          "process",
          "pod",
          "container",
          "piece",
          "part",
          "job",
          "label",
          "key",
          "sku");
  private static final List<String> COUNTS =
      List.of("count", "quantity", "qty", "copies", "demand", "pieces", "pcs", "units", "replicas");
  private static final List<String> HOSTS =
      List.of(
          "host",
          "current host",
          "current",
          "source",
          "source host",
          "from",
          "bin",
          "current bin",
          "node",
          "current node",
          "server",
          "machine");
  private static final List<String> TARGETS =
      List.of(
          "target", "target host", "target bin", "target node", "destination", "to", "new host");
  private static final List<String> APART =
      List.of(
          "apart",
          "keep apart",
          "apart group",
          "keep apart group",
          "anti affinity",
          "anti affinity group");
  private static final List<String> ALLOWED =
      List.of("allowed", "allowed hosts", "allowed bins", "allowed nodes");
  private static final long MAX_WRITTEN_OUT = 10_000_000;

  private final RoleSheet sheet;
  private final Definition<?, ?> problem;
  private final Reading reading;
  private final boolean moves;
  private final OptionalInt id;
  private final OptionalInt count;
  private final OptionalInt price;
  private final OptionalInt host;
  private final OptionalInt target;
  private final OptionalInt apart;
  private final OptionalInt allowed;
  private final List<Data> items = new ArrayList<>();
  private final Map<String, List<Data>> groups = new LinkedHashMap<>();
  private final Map<String, List<Data>> sources = new LinkedHashMap<>();
  private final Map<String, List<Data>> targets = new LinkedHashMap<>();

  private BinTables(RoleSheet sheet, Reading reading) {
    this.sheet = sheet;
    this.reading = reading;
    problem = reading.problem().orElseThrow();
    moves = problem == MigrationProblem.INSTANCE;
    refuseOtherOptions();
    host = moves ? sheet.take(role("host", HOSTS), "hosts") : OptionalInt.empty();
    target = moves ? sheet.take(role("target", TARGETS), "targets") : OptionalInt.empty();
    apart = sheet.take(role("apart", APART), "groups kept apart");
    allowed = sheet.take(role("allowed", ALLOWED), "allowed bins");
    id = sheet.takeIds(role("id", IDS));
    count = sheet.take(role("quantity", COUNTS), "counts");
    if (problem.codec().hasValues()) {
      Column value = CapacityLayout.value(reading.column("value"));
      value.require(sheet.freeHeader());
      price = sheet.takeNumbers(value, "values");
    } else {
      price =
          moves
              ? sheet.takeNumbers(
                  role("cost", List.of("cost", "move cost", "migration cost")), "costs")
              : OptionalInt.empty();
    }
    if (moves && host.isEmpty()) {
      role("host", HOSTS).require(sheet.freeHeader());
    }
  }

  /** Whether the problem has named bins. */
  public static boolean reads(Definition<?, ?> problem) {
    return problem.codec().fields().contains("bins");
  }

  public static Data.Struct read(Input input, Reading reading) {
    List<String> likely = Stream.of(IDS, ResourceMatch.SIZES, HOSTS).flatMap(List::stream).toList();
    return new BinTables(
            RoleSheet.read(input, "item", likely, reading.sheet(), "--sheet", reading), reading)
        .document();
  }

  public static Data.Struct read(Sheet sheet, Reading reading) {
    return new BinTables(RoleSheet.of(sheet, "item", reading), reading).document();
  }

  private Column role(String role, List<String> headings) {
    return new Column(role, headings, reading.column(role));
  }

  private void refuseOtherOptions() {
    Stream<String> foreign =
        Stream.of(
            "needs",
            "conflicts",
            "min",
            "required",
            "length",
            problem.codec().hasValues() ? "" : "value",
            moves ? "" : "host",
            moves ? "" : "target",
            moves ? "" : "cost");
    foreign
        .filter(role -> reading.column(role).isPresent())
        .map(role -> "--" + role + "-column")
        .findFirst()
        .or(
            () ->
                reading.query().firstOption().filter(option -> !option.equals("--quantity-column")))
        .or(() -> Optional.of("--graph").filter(option -> reading.hasGraph()))
        .ifPresent(
            option -> {
              throw new InputException(
                  problem.name() + " has no use for " + option + "; leave it out");
            });
  }

  private Data.Struct document() {
    BinSource bins = reading.bins().file().isPresent() ? fromFile() : alike();
    List<String> ids = sheet.ids(id);
    IntStream.range(0, ids.size()).forEach(at -> add(sheet.rows().get(at), ids.get(at), bins));
    Data.Struct document =
        Data.struct()
            .with("problem", problem.name())
            .with("bins", new Data.Sequence(bins.bins(), 0))
            .with("items", new Data.Sequence(items, 0))
            .with("apart", Data.list(groups.values(), BinTables::list));
    return !moves
        ? document
        : document
            .with("source", Data.struct(sources, BinTables::list))
            .with("target", Data.struct(targets, BinTables::list))
            .with("drain", list(bins.drained()));
  }

  private static Data list(List<Data> elements) {
    return new Data.Sequence(elements, 0);
  }

  private BinSource fromFile() {
    BinSource bins = BinSource.fromFile(sheet, problem, reading);
    settle(bins.resources());
    return bins;
  }

  private BinSource alike() {
    Map<ResourceMatch.Pair, BigDecimal> capacities = BinSource.capacities(sheet, reading);
    settle(List.copyOf(capacities.keySet()));
    capacities.forEach(
        (pair, capacity) ->
            sheet.style().typed("--capacity ", capacity.toPlainString(), pair.size(), reading));
    return BinSource.alike(
        capacities,
        IntStream.concat(host.stream(), target.stream())
            .boxed()
            .flatMap(column -> sheet.rows().stream().map(row -> row.used(column)))
            .filter(cell -> !Key.saysNothing(cell))
            .toList(),
        problem,
        reading);
  }

  private void settle(List<ResourceMatch.Pair> resources) {
    resources.forEach(pair -> sheet.takeResource(pair.size()));
    sheet.settle(
        "a capacity under the same heading would make it a resource",
        moves
            ? "--target-column, --apart-column or --allowed-column would use it"
            : "--apart-column or --allowed-column would use it");
    reading.tell(
        "sizes from "
            + resources.stream()
                .map(pair -> Text.printable(pair.name()))
                .collect(joining(" and ")));
  }

  /** In a migration, each copy is an item of its own, with its number after the id. */
  private void add(Row row, String name, BinSource bins) {
    Data.Struct item =
        new Data.Struct(
            List.of("id", "size"),
            List.of(
                ItemTable.id(name, row),
                BinSource.amounts(
                    bins.resources(), pair -> sheet.number(row, pair.size()), row.line())),
            row.line());
    item =
        price.isEmpty()
            ? item
            : item.with(moves ? "cost" : "value", sheet.number(row, price.getAsInt()));
    item =
        item.with(
            "allowed",
            cell(row, allowed)
                .map(
                    names ->
                        Data.list(
                            bins.ids().split(names),
                            each -> ItemTable.id(bins.id(each, row), row))));
    long copies =
        count.isEmpty() ? 1 : row.copies(count.getAsInt(), sheet.heading(count.getAsInt()), "");
    if (!moves || copies == 1) {
      add(row, moves ? item : item.with("count", copies), bins);
    } else if (copies > MAX_WRITTEN_OUT - items.size()) {
      throw row.error(
          "a migration lists each copy, and these are more than "
              + Text.grouped(MAX_WRITTEN_OUT)
              + "; give fewer");
    }
    for (long copy = 1; moves && copies > 1 && copy <= copies; copy++) {
      add(row, item.with("id", new Data.Word(name + "-" + copy, row.line())), bins);
    }
  }

  private void add(Row row, Data.Struct item, BinSource bins) {
    items.add(item);
    BiConsumer<Map<String, List<Data>>, String> join =
        (lists, key) ->
            lists.computeIfAbsent(key, first -> new ArrayList<>()).add(item.values().get(0));
    cell(row, apart).stream()
        .flatMap(names -> Stream.of(names.split("[,;|\\n]")))
        .map(name -> Key.fold(name.strip()))
        .filter(name -> !name.isEmpty())
        .forEach(group -> join.accept(groups, group));
    cell(row, host).ifPresent(name -> join.accept(sources, bins.id(name, row)));
    cell(row, target).ifPresent(name -> join.accept(targets, bins.id(name, row)));
  }

  /** Empty for a cell that says nothing, as a dash does. */
  private static Optional<String> cell(Row row, OptionalInt column) {
    return column.stream().mapToObj(row::used).filter(text -> !Key.saysNothing(text)).findFirst();
  }
}
