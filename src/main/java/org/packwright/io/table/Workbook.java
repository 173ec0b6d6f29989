package org.packwright.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.packwright.core.InputException;
import org.packwright.core.Numbers;
import org.packwright.core.Text;
import org.packwright.core.data.Decimals;
import org.packwright.io.TextFiles;

/** The sheets of an {@code .xlsx} workbook that have anything in them, with each cell's type. */
public record Workbook(List<Tab> tabs) {
  /** Excel stores 0.1 + 0.2 with 17 digits, and shows and promises 15. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final int MAX_ROWS = 1 << 20;
  private static final Pattern RECALCULATE = Pattern.compile("fullCalcOnLoad=[\"'](1|true)");
  private static final Pattern LITERAL_PARTS =
      Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+]|[\\\\_*].");

  /**
   * One sheet.
   *
   * @param hiddenRows the numbers of the filled rows that a filter or the user has hidden
   * @param stale whether its formulas' results are marked as needing recalculation
   */
  public record Tab(
      String name, boolean hidden, List<Row> rows, List<Integer> hiddenRows, boolean stale) {}

  public static Workbook read(byte[] bytes) {
    try {
      boolean recalculate = inspect(bytes);
      try (ReadableWorkbook workbook =
          new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
        List<Tab> tabs = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
          tabs.add(tab(sheet, recalculate));
        }
        return new Workbook(tabs.stream().filter(tab -> !tab.rows().isEmpty()).toList());
      }
    } catch (InputException clear) {
      throw clear;
    } catch (IOException | RuntimeException broken) {
      throw new InputException(
          "this archive is no readable .xlsx workbook; save it again as one, or as CSV", broken);
    }
  }

  /**
   * Checks the unpacked size before any of it is kept, and tells whether the formulas await
   * calculation.
   */
  private static boolean inspect(byte[] bytes) throws IOException {
    long size = 0;
    boolean recalculate = false;
    // By the directory, as the workbook's reader will see it.
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (byte[] part = in.readNBytes(1 << 20);
              part.length > 0;
              part = in.readNBytes(1 << 20)) {
            size += part.length;
            TextFiles.checkSize(size);
            recalculate |=
                entry.getName().endsWith("workbook.xml")
                    && RECALCULATE.matcher(new String(part, UTF_8)).find();
          }
        }
      }
    }
    return recalculate;
  }

  private static Tab tab(org.dhatim.fastexcel.reader.Sheet sheet, boolean recalculate)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    List<Integer> hiddenRows = new ArrayList<>();
    boolean stale = false;
    try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
      for (Iterator<org.dhatim.fastexcel.reader.Row> each = stream.iterator(); each.hasNext(); ) {
        org.dhatim.fastexcel.reader.Row row = each.next();
        String[] texts = new String[row.getCellCount()];
        List<CellType> types = new ArrayList<>();
        for (int column = 0; column < texts.length; column++) {
          Optional<Cell> cell = row.getOptionalCell(column);
          CellType type = cell.map(filled -> type(filled, recalculate)).orElse(CellType.TEXT);
          texts[column] = cell.map(filled -> text(filled, type)).orElse("");
          types.add(type);
          stale |=
              recalculate
                  && type != CellType.UNCALCULATED
                  && cell.map(Cell::getFormula).isPresent();
        }
        Optional<Row> filled = Row.of(Math.min(row.getRowNum(), MAX_ROWS), texts, types);
        filled.ifPresent(rows::add);
        filled.filter(unused -> row.isHidden()).map(Row::line).ifPresent(hiddenRows::add);
      }
    }
    return new Tab(
        sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, rows, hiddenRows, stale);
  }

  private static CellType type(Cell cell, boolean recalculate) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    // Libraries that write formulas store nothing or 0 for the result, and ask for a recalculation.
    if (cell.getFormula() != null
        && (cell.getRawValue() == null || (recalculate && (raw.isEmpty() || raw.equals("0"))))) {
      return CellType.UNCALCULATED;
    }
    if (!(cell.getValue() instanceof BigDecimal) || Decimals.parse(raw).isEmpty()) {
      return CellType.TEXT;
    }
    return isDate(cell) ? CellType.DATE : CellType.NUMBER;
  }

  private static boolean isDate(Cell cell) {
    int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format = cell.getDataFormatString();
    return (builtIn >= 14 && builtIn <= 22)
        || (builtIn >= 45 && builtIn <= 47)
        || (builtIn > 49
            && format != null
            && LITERAL_PARTS
                .matcher(format)
                .replaceAll("")
                .chars()
                .anyMatch(c -> "dmyhDMYH".indexOf(c) >= 0));
  }

  private static String text(Cell cell, CellType type) {
    if (type == CellType.UNCALCULATED) {
      return "=" + cell.getFormula();
    } else if (type == CellType.TEXT) {
      return cell.getText();
    }
    BigDecimal number = Numbers.normal(new BigDecimal(cell.getRawValue()));
    return Numbers.normal(number.scale() > 0 ? number.round(EXCEL_DIGITS) : number).toPlainString();
  }

  /** The one visible sheet as CSV, a line for each row. */
  public String asCsv() {
    List<Tab> visible = tabs.stream().filter(tab -> !tab.hidden()).toList();
    if (visible.size() > 1) {
      throw new InputException(
          "it has the sheets " + names(visible) + "; save the one to read on its own");
    }
    StringBuilder csv = new StringBuilder();
    int line = 1;
    for (Row row : visible.isEmpty() ? List.<Row>of() : visible.get(0).rows()) {
      csv.append("\n".repeat(Math.max(0, row.line() - line)))
          .append(
              CSVFormat.RFC4180.format(
                  IntStream.range(0, row.cells().size()).mapToObj(row::used).toArray()))
          .append('\n');
      line = row.line() + 1;
    }
    return csv.toString();
  }

  static String names(List<Tab> tabs) {
    return tabs.stream().map(tab -> Text.excerpt(tab.name())).collect(joining(" and "));
  }
}
