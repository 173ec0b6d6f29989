package org.packwright.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Instance;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.io.Loaded;
import org.packwright.io.SourceTable;
import org.packwright.problem.Codec;
import org.packwright.problem.Task;
import org.packwright.problem.items.IdList;
import org.packwright.problem.items.Ids;

/**
 * An instance's items as the user gave them, with a column of the copies that each solution takes.
 */
public final class SelectionTable {
  private static final String TAKEN = "Taken";

  private SelectionTable() {}

  public static <I extends Instance<S>, S> SourceTable of(
      Loaded source, Task<I, S> task, List<S> solutions) {
    Codec<I, S> codec = task.definition().codec();
    Ids ids = task.choices().orElseThrow();
    SourceTable given =
        source
            .table()
            .orElseGet(
                () -> fromDocument(Field.root(codec.write(task.instance())).get("items"), ids));
    List<String> headings = new ArrayList<>(given.headings());
    List<List<SourceTable.Cell>> rows =
        given.rows().stream().<List<SourceTable.Cell>>map(ArrayList::new).toList();
    for (int rank = 1; rank <= solutions.size(); rank++) {
      String heading = rank == 1 ? TAKEN : TAKEN + " in solution " + rank;
      while (headings.stream().anyMatch(heading::equalsIgnoreCase)) {
        heading += " (new)";
      }
      headings.add(heading);
      Field written = Field.root(codec.writeSolution(solutions.get(rank - 1)));
      List<Integer> taken = written.get("items").map(ids::position);
      List<Long> counts = IdList.counts(written, taken.size());
      long[] copies = new long[ids.size()];
      IntStream.range(0, taken.size()).forEach(at -> copies[taken.get(at)] = counts.get(at));
      IntStream.range(0, copies.length)
          .forEach(
              item -> rows.get(item).add(SourceTable.Cell.of(BigDecimal.valueOf(copies[item]))));
    }
    return new SourceTable(headings, rows, given.delimiter());
  }

  /** For an instance that was no table: a column for each of the items' fields. */
  private static SourceTable fromDocument(Field items, Ids ids) {
    List<Map<String, SourceTable.Cell>> rows =
        items.map(
            item -> {
              Map<String, SourceTable.Cell> cells = new LinkedHashMap<>();
              flatten(item.struct(), cells);
              return cells;
            });
    IntStream.range(0, ids.names().size())
        .forEach(item -> put(rows.get(item), "name", SourceTable.Cell.of(ids.names().get(item))));
    List<String> headings =
        Stream.concat(Stream.of("id"), rows.stream().flatMap(row -> row.keySet().stream()))
            .distinct()
            .toList();
    return new SourceTable(
        headings,
        rows.stream()
            .map(
                row ->
                    headings.stream()
                        .map(heading -> row.getOrDefault(heading, SourceTable.Cell.of("")))
                        .toList())
            .toList(),
        ',');
  }

  private static void flatten(Data.Struct fields, Map<String, SourceTable.Cell> cells) {
    for (int at = 0; at < fields.names().size(); at++) {
      Data value = fields.values().get(at);
      if (value instanceof Data.Struct inner) {
        flatten(inner, cells);
      } else {
        put(
            cells,
            fields.names().get(at),
            value instanceof Data.Word word
                ? SourceTable.Cell.of(word.value())
                : SourceTable.Cell.of(Field.root(value).number()));
      }
    }
  }

  /** An amount may be named like one of the item's own fields. */
  private static void put(
      Map<String, SourceTable.Cell> cells, String heading, SourceTable.Cell cell) {
    if (cells.putIfAbsent(heading, cell) != null) {
      put(cells, heading + " (2)", cell);
    }
  }
}
