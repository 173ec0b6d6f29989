package org.packwright.io.solution;

import java.util.regex.Pattern;
import org.packwright.io.table.TableWriter;

/** What is left of a text on its way through a table that packwright writes and reads. */
final class CellForm {
  private static final String BLANK = "[\\p{javaWhitespace}\\p{Z}\\uFEFF\\u200B]";
  private static final Pattern MARGINS =
      Pattern.compile("^" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++$");

  private CellForm() {}

  /**
   * The same for a text and for the cell that it became: no margins, and no guard against formulas.
   */
  static String of(String text) {
    return trimmed(TableWriter.original(trimmed(text))).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String trimmed(String text) {
    return MARGINS.matcher(text).replaceAll("");
  }
}
