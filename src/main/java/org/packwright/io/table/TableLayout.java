package org.packwright.io.table;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.core.data.Data;
import org.packwright.io.table.number.NumberStyle;

/** The columns of a table that give a problem its numbers, and the fields that they become. */
sealed interface TableLayout permits CapacityLayout, RulesLayout {
  /** The columns whose numbers are added up. */
  int[] numeric();

  /** What a message calls such a number. */
  String numberNoun();

  /** The columns that say how an item may be taken. */
  IntStream settings();

  /** Whether limits pick their items by this column. */
  default boolean groupsBy(int column) {
    return false;
  }

  /** Whether a column that names the items gives their ids, where no column is headed as ids. */
  boolean takesIdsFromNames();

  /** The fields; {@code withIds} is false where the ids are just the positions. */
  Data.Struct fields(Sheet sheet, NumberStyle style, List<Data> ids, boolean withIds);

  /** What was taken from which column. */
  List<String> sources(Sheet sheet);

  /** The options that would use a further column of numbers, or of text. */
  String use(boolean numbers);
}
