package org.packwright.io.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.core.data.Field;
import org.packwright.io.SourceTable;

/** Keeps a sheet's rows, so that they can be written out again. */
final class SourceRows {
  private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();
  private static final BigDecimal LAST_DAY = BigDecimal.valueOf(2_958_466);

  private SourceRows() {}

  /** A text file's cells stay text, but for those of the columns that were read as numbers. */
  static SourceTable of(Sheet sheet, int[] numeric, NumberStyle style) {
    BitSet read = new BitSet();
    IntStream.of(numeric).forEach(read::set);
    return new SourceTable(
        sheet.header().cells(),
        sheet.rows().stream()
            .map(
                row ->
                    sheet
                        .columns()
                        .mapToObj(column -> cell(row, column, read.get(column), style))
                        .toList())
            .toList(),
        ",;\t".indexOf(sheet.delimiter()) >= 0 ? sheet.delimiter() : ',');
  }

  private static SourceTable.Cell cell(Row row, int column, boolean wasRead, NumberStyle style) {
    String text = row.cell(column);
    if (text.isEmpty()
        || !(wasRead || row.type(column) == CellType.NUMBER || row.type(column) == CellType.DATE)) {
      return SourceTable.Cell.of(text);
    }
    BigDecimal number = Field.root(style.read(row, column)).number();
    boolean date =
        row.type(column) == CellType.DATE && number.signum() >= 0 && number.compareTo(LAST_DAY) < 0;
    return new SourceTable.Cell(date ? shown(number) : text, Optional.of(number), date);
  }

  private static String shown(BigDecimal days) {
    LocalDateTime time =
        DAY_ZERO.plusSeconds(
            days.multiply(BigDecimal.valueOf(86_400))
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact());
    return days.compareTo(BigDecimal.ONE) < 0
        ? time.toLocalTime().toString()
        : time.toString().replace("T00:00", "T").replace('T', ' ').strip();
  }
}
