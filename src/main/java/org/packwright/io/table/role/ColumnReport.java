package org.packwright.io.table.role;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.packwright.io.table.Sheet;

/**
 * What was made of one column, for {@code inspect}.
 *
 * @param position from 1
 * @param cells the first that are filled
 * @param role empty if it has none
 * @param option the one that would change it
 */
public record ColumnReport(
    int position, String heading, List<String> cells, String role, String why, String option) {
  private static final int CELLS = 3;

  /** Every column that has a heading or a cell. */
  static List<ColumnReport> of(RoleTable table) {
    Sheet sheet = table.sheet();
    return sheet
        .columns()
        .filter(column -> !sheet.header().cell(column).isEmpty() || !sheet.isEmpty(column))
        .mapToObj(column -> of(table, column))
        .toList();
  }

  private static ColumnReport of(RoleTable table, int column) {
    Sheet sheet = table.sheet();
    List<RoleTable.Use> uses = table.uses(column);
    return new ColumnReport(
        column + 1,
        sheet.header().cell(column),
        sheet.rows().stream()
            .map(row -> row.cell(column))
            .filter(cell -> !cell.isEmpty())
            .limit(CELLS)
            .toList(),
        uses.stream()
            .map(use -> use.role().word + table.label(column).map(label -> ":" + label).orElse(""))
            .collect(joining(", ")),
        uses.isEmpty()
            ? (sheet.isEmpty(column) ? "it is empty" : "nothing gives it a role")
            : uses.stream().map(RoleTable.Use::why).distinct().collect(joining("; ")),
        uses.stream().allMatch(RoleTable.Use::guessed)
            ? table.advice(column, uses.isEmpty() ? "ROLE" : "ignore")
            : "change that option");
  }
}
