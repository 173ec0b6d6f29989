package org.packwright.io.table;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.MathContext;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.packwright.core.InputException;
import org.packwright.core.Numbers;
import org.packwright.core.Text;
import org.packwright.core.data.Decimals;

/** Turns the one filled sheet of an {@code .xlsx} workbook into CSV, a line for each row. */
public final class Workbook {
  /** Excel stores 0.1 + 0.2 with 17 digits, and shows and promises 15. */
  private static final MathContext EXCEL_DIGITS = new MathContext(15);

  private static final int MAX_ROWS = 1 << 20;

  private Workbook() {}

  /** The check is told how much has been unpacked so far, before any of it is kept. */
  public static String toCsv(byte[] bytes, LongConsumer checkSize) {
    try {
      measure(bytes, checkSize);
      try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
        Map<String, String> filled = new LinkedHashMap<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : workbook.getSheets().toList()) {
          String csv = toCsv(sheet);
          if (csv.chars().anyMatch(Character::isLetterOrDigit)) {
            filled.put(sheet.getName(), csv);
          }
        }
        if (filled.size() > 1) {
          throw new InputException(
              "the sheets "
                  + filled.keySet().stream().map(Text::excerpt).collect(joining(" and "))
                  + " could each be the table; save the one to read on its own");
        }
        return String.join("", filled.values());
      }
    } catch (InputException clear) {
      throw clear;
    } catch (IOException | RuntimeException broken) {
      throw new InputException(
          "this archive is no readable .xlsx workbook; save it again as one, or as CSV", broken);
    }
  }

  private static void measure(byte[] bytes, LongConsumer checkSize) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    // By the directory, as the workbook's reader will see it.
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            size += count;
            checkSize.accept(size);
          }
        }
      }
    }
  }

  private static String toCsv(org.dhatim.fastexcel.reader.Sheet sheet) throws IOException {
    StringBuilder csv = new StringBuilder();
    try (CSVPrinter printer = new CSVPrinter(csv, CSVFormat.RFC4180);
        Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
      int written = 0;
      for (Iterator<org.dhatim.fastexcel.reader.Row> each = rows.iterator();
          each.hasNext();
          written++) {
        org.dhatim.fastexcel.reader.Row row = each.next();
        for (; written + 1 < Math.min(row.getRowNum(), MAX_ROWS); written++) {
          printer.println();
        }
        printer.printRecord(
            IntStream.range(0, row.getCellCount())
                .mapToObj(column -> row.getOptionalCell(column).map(Workbook::text).orElse(""))
                .toList());
      }
    }
    return csv.toString();
  }

  private static String text(Cell cell) {
    boolean numeric = cell.getType() == CellType.NUMBER || cell.getType() == CellType.FORMULA;
    return Optional.ofNullable(cell.getRawValue())
        .filter(raw -> numeric)
        .flatMap(Decimals::parse)
        .map(Numbers::normal)
        .map(
            number ->
                Numbers.normal(number.scale() > 0 ? number.round(EXCEL_DIGITS) : number)
                    .toPlainString())
        .orElseGet(cell::getText);
  }
}
