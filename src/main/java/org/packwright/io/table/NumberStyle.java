package org.packwright.io.table;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.InputException;
import org.packwright.core.Numbers;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Line;
import org.packwright.io.Reading;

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

  private final Map<Integer, String> currencies = new HashMap<>();

  NumberStyle(Sheet sheet, Optional<Character> given, int[] columns) {
    this.sheet = sheet;
    this.given = given;
    for (Row row : sheet.rows()) {
      for (int column : columns) {
        if (row.type(column) != CellType.TEXT || Line.isSmallInteger(row.cell(column))) {
          continue;
        }
        String cell = Money.of(row.cell(column)).digits();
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

  /** Whether a cell is a number under either mark. */
  public static boolean looksNumeric(String cell) {
    if (Line.isSmallInteger(cell)) {
      return true;
    }
    String digits = Money.of(cell).digits();
    return parse(digits, '.').isPresent() || parse(digits, ',').isPresent();
  }

  /**
   * Warns of a number on the command line, which always has a decimal point, that would be another
   * in this table.
   */
  public void warnIfReadOtherwise(String option, BigDecimal number, Reading reading) {
    if (mark() == ',' && EITHER.matcher(number.toPlainString()).matches()) {
      reading.warn(
          option
              + number.toPlainString()
              + " is read as "
              + Numbers.normal(number).toPlainString()
              + ", though in this table it would mean "
              + number.unscaledValue()
              + "; for that, give "
              + (option.startsWith("--") ? option : "")
              + number.unscaledValue());
    }
  }

  private char mark() {
    return given.orElse(evidence.containsKey(',') ? ',' : '.');
  }

  public Data read(Row row, int column) {
    String cell = row.used(column);
    if (Line.isSmallInteger(cell)) {
      return new Data.Whole(Long.parseLong(cell), row.line());
    } else if (row.type(column) != CellType.TEXT) {
      return Data.of(new BigDecimal(cell), row.line());
    }
    Money money = Money.of(cell);
    BigDecimal number =
        parse(money.digits(), mark())
            .orElseThrow(
                () ->
                    row.error(
                        place(column)
                            + (cell.isEmpty()
                                ? "the cell is empty; give a number"
                                : Text.excerpt(cell)
                                    + " is not a number"
                                    + given.map(mark -> " with --decimal-mark " + mark).orElse("")
                                    + "; give digits without a unit")));
    if (!isSettled(money) && EITHER.matcher(money.digits()).matches()) {
      throw row.error(
          place(column)
              + Text.excerpt(cell)
              + " is ambiguous: its mark may part decimals or thousands; say which with"
              + " --decimal-mark . or --decimal-mark ,");
    }
    if (!money.currency().isEmpty()
        && !currencies
            .computeIfAbsent(column, first -> money.currency())
            .equals(money.currency())) {
      throw row.error(
          place(column)
              + Text.excerpt(cell)
              + " is not in "
              + currencies.get(column)
              + ", as the amounts above it are; convert them to one currency");
    }
    return Data.of(number, row.line());
  }

  private boolean isSettled(Money money) {
    if (given.isPresent()) {
      return true;
    } else if (!money.currency().isEmpty()) {
      // Prices seldom have three decimals, so a point is no surer than a comma; but $1,200 is
      // plain.
      return !evidence.isEmpty()
          || (money.currencyFirst()
              && !money.currency().equals("R$")
              && money.digits().contains(","));
    }
    // A point needs no evidence, except where semicolons suggest a language with the other habit.
    return money.digits().indexOf(mark()) >= 0 && (!evidence.isEmpty() || sheet.delimiter() != ';');
  }

  private String place(int column) {
    return "column " + Text.excerpt(sheet.heading(column)) + ": ";
  }

  private static Optional<BigDecimal> parse(String cell, char mark) {
    String text = cell;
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
