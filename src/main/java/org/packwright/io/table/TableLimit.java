package org.packwright.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Reading;
import org.packwright.problem.general.Limit;

/**
 * A typed limit with its columns found. It becomes one limit of the instance, or one for each
 * group.
 */
final class TableLimit {
  private static final int SHOWN_VALUES = 30;

  private final LimitText limit;
  private final String measure;
  private final OptionalInt per;
  private final int[] tested;

  TableLimit(LimitText limit, String measure, Row header) {
    this.limit = limit;
    this.measure = measure;
    ToIntFunction<String> column =
        heading -> Column.named(heading, header, limit.place(), List.of());
    per = limit.per().stream().mapToInt(column).findFirst();
    tested =
        limit.conditions().stream().map(LimitText.Condition::heading).mapToInt(column).toArray();
  }

  boolean picksBy(int column) {
    return IntStream.concat(per.stream(), IntStream.of(tested)).anyMatch(own -> own == column);
  }

  /** As in SQL, "where" picks the rows, and "per" then groups those. */
  Stream<Data> on(Sheet sheet, List<Data> ids, Reading reading) {
    List<Integer> picked = IntStream.range(0, ids.size()).boxed().toList();
    List<String> conditions = new ArrayList<>();
    for (int at = 0; at < tested.length; at++) {
      LimitText.Condition condition = limit.conditions().get(at);
      picked = picked.stream().filter(passing(sheet, tested[at], condition)::get).toList();
      conditions.add(
          sheet.heading(tested[at]) + (condition.equal() ? " = " : " != ") + condition.value());
    }
    if (per.isEmpty()) {
      return Stream.of(entry(conditions, picked, ids));
    }
    int column = per.getAsInt();
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    picked.forEach(
        item ->
            groups
                .computeIfAbsent(
                    Key.fold(sheet.rows().get(item).used(column)), first -> new ArrayList<>())
                .add(item));
    List<Integer> loose = groups.remove("");
    if (loose != null) {
      reading.warn(
          sheet.rows().get(loose.get(0)).shown()
              + (loose.size() > 1
                  ? " and " + Text.count(loose.size() - 1L, "further line") + " have"
                  : " has")
              + " nothing under "
              + Text.excerpt(sheet.heading(column))
              + ", and no group in "
              + limit.place()
              + "; fill in every cell of that column");
    }
    return groups.values().stream()
        .map(
            group ->
                entry(
                    Stream.concat(
                            Stream.of(
                                sheet.heading(column)
                                    + " = "
                                    + sheet.rows().get(group.get(0)).cell(column)),
                            conditions.stream())
                        .toList(),
                    group,
                    ids));
  }

  private BitSet passing(Sheet sheet, int column, LimitText.Condition condition) {
    BitSet passing = new BitSet();
    String wanted = Key.fold(condition.value());
    IntStream.range(0, sheet.rows().size())
        .filter(item -> Key.fold(sheet.rows().get(item).used(column)).equals(wanted))
        .forEach(passing::set);
    if (passing.isEmpty()) {
      List<String> values =
          sheet.cells(column).stream()
              .filter(cell -> !cell.isEmpty())
              .distinct()
              .limit(SHOWN_VALUES)
              .map(Text::printable)
              .toList();
      throw new InputException(
          limit.place()
              + ": no row has "
              + Text.excerpt(condition.value())
              + " under "
              + Text.excerpt(sheet.heading(column))
              + "; "
              + Text.suggest(condition.value(), values));
    } else if (!condition.equal()) {
      passing.flip(0, sheet.rows().size());
    }
    return passing;
  }

  private Data entry(List<String> conditions, List<Integer> items, List<Data> ids) {
    Data.Struct entry =
        Data.struct()
            .with("of", measure)
            .with("min", limit.min().map(Data::of))
            .with("max", limit.max().map(Data::of));
    if (conditions.isEmpty()) {
      return entry;
    }
    Limit overall =
        new Limit(measure, Optional.empty(), limit.min(), limit.max(), Optional.empty());
    return entry
        .with("among", Data.list(items, ids::get))
        .with("name", overall + " where " + String.join(" and ", conditions));
  }
}
