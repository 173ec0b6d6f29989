package org.packwright.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * Rows under headings, as a table had them or is to have them.
 *
 * @param delimiter what parts the cells in a text file
 */
public record SourceTable(List<String> headings, List<List<Cell>> rows, char delimiter) {
  /**
   * One cell.
   *
   * @param number what a spreadsheet is to hold, if not the text; for a date, its day
   */
  public record Cell(String text, Optional<BigDecimal> number, boolean date) {
    public static Cell of(String text) {
      return new Cell(text, Optional.empty(), false);
    }

    public static Cell of(BigDecimal number) {
      return new Cell(number.toPlainString(), Optional.of(number), false);
    }
  }
}
