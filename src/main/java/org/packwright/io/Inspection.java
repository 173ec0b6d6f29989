package org.packwright.io;

import java.util.List;
import java.util.Optional;
import org.packwright.core.Internal;
import org.packwright.io.table.role.ColumnReport;
import org.packwright.io.table.role.RoleTable;

/**
 * How a file is read, as far as it can be.
 *
 * @param instances none if the file is refused
 */
@Internal
public record Inspection(
    String file,
    String format,
    List<Columns> tables,
    List<Loaded> instances,
    Optional<String> refusal) {
  /**
   * One table's columns.
   *
   * @param noun what its rows are
   * @param roles the words that a column could be given
   */
  public record Columns(String noun, int rows, List<ColumnReport> columns, List<String> roles) {
    static Columns of(RoleTable table) {
      return new Columns(
          table.side().noun,
          table.sheet().rows().size(),
          ColumnReport.of(table),
          ColumnReport.roles(table));
    }
  }
}
