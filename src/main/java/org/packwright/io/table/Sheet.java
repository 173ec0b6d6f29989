package org.packwright.io.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import org.packwright.core.Text;
import org.packwright.io.table.number.NumberStyle;

/**
 * A table from its header down, without empty rows.
 *
 * @param delimiter what parted the cells
 */
public record Sheet(Row header, List<Row> rows, char delimiter) {

  public IntStream columns() {
    return IntStream.range(0, header.cells().size());
  }

  /** A column's heading, or its number if it has none. */
  public String heading(int column) {
    return header.cell(column).isEmpty() ? "column " + (column + 1) : header.cell(column);
  }

  String headings(int... columns) {
    return IntStream.of(columns)
        .mapToObj(this::heading)
        .map(Text::printable)
        .collect(joining(" and "));
  }

  public List<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  public boolean isEmpty(int column) {
    return rows.stream().allMatch(row -> row.cell(column).isEmpty());
  }

  /** Whether the column has numbers, and nothing else but gaps. */
  public boolean isNumeric(int column) {
    return !isEmpty(column)
        && rows.stream()
            .allMatch(
                row -> row.cell(column).isEmpty() || NumberStyle.looksNumeric(row.cell(column)));
  }

  Sheet withRows(List<Row> kept) {
    return new Sheet(header, kept, delimiter);
  }
}
