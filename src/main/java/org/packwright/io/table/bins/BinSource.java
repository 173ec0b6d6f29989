package org.packwright.io.table.bins;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Reading;
import org.packwright.io.table.Column;
import org.packwright.io.table.ItemTable;
import org.packwright.io.table.Key;
import org.packwright.io.table.Row;
import org.packwright.problem.Definition;
import org.packwright.problem.migration.MigrationProblem;
import org.packwright.problem.packing.PackingProblem;

/**
 * The bins of a table of items, from a table of their own or from the options, and the columns of
 * the resources that they have.
 */
record BinSource(List<Data> bins, Key ids, List<Data> drained, List<ResourceMatch.Pair> resources) {
  private static final List<String> IDS =
      List.of(
          "id",
          "name",
          "bin",
          "host",
          "host name",
          "hostname",
          "server",
          "machine",
          "node",
          "knapsack",
          "bin id",
          "host id",
          "label");
  private static final List<String> COUNTS =
      List.of("count", "quantity", "qty", "available", "stock", "in stock", "supply", "number");
  private static final int MAX_NAMED = 10_000_000;

  static BinSource fromFile(RoleSheet items, Definition<?, ?> problem, Reading reading) {
    BinQuery query = reading.bins();
    if (reading.capacity().isPresent()
        || !query.capacities().isEmpty()
        || query.count().isPresent()) {
      throw new InputException(
          "--bins gives the capacities and the counts; leave out --capacity and --bin-count");
    }
    return reading.readOther(
        query.file().orElseThrow(),
        input -> {
          RoleSheet sheet =
              RoleSheet.read(
                  input,
                  "bin",
                  Stream.concat(IDS.stream(), Stream.of("capacity")).toList(),
                  query.sheet(),
                  "--bins-sheet",
                  reading);
          return fromSheet(sheet, items, problem, reading);
        });
  }

  private static BinSource fromSheet(
      RoleSheet sheet, RoleSheet items, Definition<?, ?> problem, Reading reading) {
    boolean moves = problem == MigrationProblem.INSTANCE;
    boolean pays = problem == PackingProblem.BIN_PACKING;
    OptionalInt id = sheet.takeIds(new Column("bin's id", IDS, Optional.empty()));
    OptionalInt count = sheet.take(new Column("bin's count", COUNTS, Optional.empty()), "counts");
    OptionalInt cost =
        pays
            ? sheet.takeNumbers(
                new Column("bin's cost", List.of("cost", "price"), Optional.empty()), "costs")
            : OptionalInt.empty();
    OptionalInt drain =
        moves
            ? sheet.take(
                new Column("drain", List.of("drain", "drained"), Optional.empty()), "drained bins")
            : OptionalInt.empty();
    List<ResourceMatch.Pair> resources = ResourceMatch.of(items, sheet, reading.column("weight"));
    resources.forEach(pair -> sheet.takeResource(pair.capacity()));
    sheet.settle(
        "a column of the items with the same heading would make it a resource", "nothing reads it");
    List<String> ids = sheet.ids(id);
    List<Data> bins = new ArrayList<>();
    List<Data> drained = new ArrayList<>();
    for (Row row : sheet.rows()) {
      Data.Struct bin =
          new Data.Struct(
              List.of("id", "capacity"),
              List.of(
                  ItemTable.id(ids.get(bins.size()), row),
                  amounts(resources, pair -> sheet.number(row, pair.capacity()), row.line())),
              row.line());
      bin = count.isEmpty() ? bin : bin.with("count", sheet.count(row, count.getAsInt(), pays));
      bins.add(cost.isEmpty() ? bin : bin.with("cost", sheet.number(row, cost.getAsInt())));
      if (drain.isPresent() && row.flag(drain.getAsInt())) {
        drained.add(bin.values().get(0));
      }
    }
    if (pays && count.isEmpty()) {
      reading.tell("one of each bin");
    }
    return new BinSource(bins, new Key("", ids, Key.Role.ID), drained, resources);
  }

  /** The resources of bins that are all alike, with their capacities. */
  static Map<ResourceMatch.Pair, BigDecimal> capacities(RoleSheet items, Reading reading) {
    Map<ResourceMatch.Pair, BigDecimal> capacities = new LinkedHashMap<>();
    BiConsumer<Integer, BigDecimal> add =
        (column, capacity) ->
            capacities.put(new ResourceMatch.Pair(items.heading(column), column, -1), capacity);
    reading
        .capacity()
        .ifPresent(
            capacity ->
                add.accept(ResourceMatch.onlySize(items, reading.column("weight")), capacity));
    reading
        .bins()
        .capacities()
        .forEach(
            (heading, capacity) ->
                add.accept(
                    Column.named(heading, items.freeHeader(), "--capacity", List.of()), capacity));
    if (capacities.isEmpty()) {
      throw new InputException(
          "the table has the items, and the bins are missing; give --bins FILE, or --capacity for"
              + " bins that are all alike");
    }
    return capacities;
  }

  /** A migration has the bins that its items mention, and empty ones up to the count. */
  static BinSource alike(
      Map<ResourceMatch.Pair, BigDecimal> capacities,
      List<String> mentioned,
      Definition<?, ?> problem,
      Reading reading) {
    List<ResourceMatch.Pair> resources = List.copyOf(capacities.keySet());
    Data capacity = amounts(resources, pair -> Data.of(requireNonNull(capacities.get(pair))), 0);
    OptionalLong count = reading.bins().count();
    if (problem != MigrationProblem.INSTANCE) {
      if (count.isEmpty() && problem != PackingProblem.BIN_PACKING) {
        throw new InputException(
            "--capacity does not say how many bins there are; give --bin-count too");
      }
      Data bin =
          Data.struct()
              .with("id", "standard")
              .with("capacity", capacity)
              .with("count", count.isEmpty() ? Data.of("any") : Data.of(count.getAsLong()));
      return new BinSource(
          List.of(bin), new Key("", List.of("standard"), Key.Role.ID), List.of(), resources);
    }
    Set<String> ids = new LinkedHashSet<>(mentioned);
    if (count.orElse(ids.size()) < ids.size() || count.orElse(0) > MAX_NAMED) {
      throw new InputException(
          "--bin-count is "
              + count.orElseThrow()
              + "; give from "
              + ids.size()
              + ", which the table names, to "
              + Text.grouped(MAX_NAMED));
    }
    for (int spare = 1; ids.size() < count.orElse(0); spare++) {
      ids.add("spare-" + spare);
    }
    reading.tell(Text.count(ids.size(), "bin") + " alike");
    return new BinSource(
        ids.stream()
            .<Data>map(
                id ->
                    Data.struct()
                        .with("id", ItemTable.id(id, new Row(0, List.of())))
                        .with("capacity", capacity))
            .toList(),
        new Key("", List.copyOf(ids), Key.Role.ID),
        List.of(),
        resources);
  }

  static Data amounts(
      List<ResourceMatch.Pair> resources, Function<ResourceMatch.Pair, Data> amount, int line) {
    return resources.size() == 1
        ? amount.apply(resources.get(0))
        : new Data.Struct(
            resources.stream().map(ResourceMatch.Pair::name).toList(),
            resources.stream().map(amount).toList(),
            line);
  }

  /** The id, as the bins have it, of the one that a cell names. */
  String id(String name, Row row) {
    return ids.cells()
        .get(
            ids.find(name)
                .orElseThrow(
                    () ->
                        row.error(
                            "no bin has the id "
                                + Text.excerpt(name)
                                + "; "
                                + Text.didYouMean(name, ids.cells())
                                + "add the bin or correct the id")));
  }
}
