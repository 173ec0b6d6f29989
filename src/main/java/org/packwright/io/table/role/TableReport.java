package org.packwright.io.table.role;

import java.util.List;

/**
 * What was made of one table's columns, for {@code inspect}.
 *
 * @param noun what its rows are
 * @param roles the words that a column could be given
 */
public record TableReport(String noun, int rows, List<ColumnReport> columns, List<String> roles) {
  public static TableReport of(RoleTable table) {
    return new TableReport(
        table.side().noun,
        table.sheet().rows().size(),
        ColumnReport.of(table),
        ColumnChoice.words(table.roles()));
  }
}
