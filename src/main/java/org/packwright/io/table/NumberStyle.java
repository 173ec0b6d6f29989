package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Line;

/**
 * Reads a table's numbers with a decimal point or a decimal comma. Where a cell could be either, it
 * does not guess.
 */
public final class NumberStyle {
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[+-]?[1-9]\\d{0,2}([.,' \u00A0\u202F\u2019])\\d{3}(?:\\1\\d{3}){0,20}([.,]\\d+)?");

  private final Sheet sheet;
  private final Optional<Character> given;
  // For each decimal mark that some cell shows beyond doubt, that cell.
  private final Map<Character, String> evidence = new HashMap<>();

  NumberStyle(Sheet sheet, Optional<Character> given, int[] columns) {
    this.sheet = sheet;
    this.given = given;
    for (Row row : sheet.rows()) {
      for (int column : columns) {
        String cell = row.cell(column);
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        if (mark >= 0
            && !evidence.containsKey(cell.charAt(mark))
            && cell.indexOf(cell.charAt(mark)) == mark
            && !EITHER.matcher(cell).matches()
            && parse(cell, cell.charAt(mark)).isPresent()) {
          evidence.put(cell.charAt(mark), Text.excerpt(cell) + " on line " + row.line());
        }
      }
    }
    if (given.isEmpty() && evidence.size() > 1) {
      throw new InputException(
          "the table mixes decimal points ("
              + evidence.get('.')
              + ") and decimal commas ("
              + evidence.get(',')
              + "); write all numbers one way");
    }
  }

  public Data read(Row row, int column) {
    String cell = row.cell(column);
    if (Line.isSmallInteger(cell)) {
      return new Data.Whole(Long.parseLong(cell), row.line());
    }
    char mark = given.orElse(evidence.containsKey(',') ? ',' : '.');
    // A point needs no evidence, except where semicolons suggest a language with the other habit.
    boolean settled =
        given.isPresent()
            || (cell.indexOf(mark) >= 0 && (!evidence.isEmpty() || sheet.delimiter() != ';'));

    if (!settled && EITHER.matcher(cell).matches()) {
      throw row.error(
          place(column)
              + Text.excerpt(cell)
              + " is ambiguous: its mark may part decimals or thousands; say which with"
              + " --decimal-mark . or --decimal-mark ,");
    }
    return Data.of(
        parse(cell, mark)
            .orElseThrow(
                () ->
                    row.error(
                        place(column)
                            + (cell.isEmpty()
                                ? "the cell is empty; give a number"
                                : Text.excerpt(cell)
                                    + " is not a number; give digits without units or symbols"))),
        row.line());
  }

  private String place(int column) {
    return "column " + Text.excerpt(sheet.header().cell(column)) + ": ";
  }

  private static Optional<BigDecimal> parse(String cell, char mark) {
    String text = cell.replace('\u2212', '-');
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches() && grouped.group(1).charAt(0) != mark) {
      text = text.replace(grouped.group(1), "");
      if (grouped.group(2) != null && grouped.group(2).charAt(0) != mark) {
        return Optional.empty();
      }
    }
    return text.indexOf(mark == '.' ? ',' : '.') >= 0
        ? Optional.empty()
        : Decimals.parse(text.replace(mark, '.'));
  }
}
