package org.packwright.io.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.packwright.core.InputException;

/** A row of a table, with its cells trimmed. */
public record Row(int line, List<String> cells) {
  /** Empty for a row with nothing in it. */
  static Optional<Row> of(int line, String[] raw) {
    String[] cells = new String[raw.length];
    int width = 0;
    for (int column = 0; column < raw.length; column++) {
      cells[column] = trim(raw[column]);
      width = cells[column].isEmpty() ? width : column + 1;
    }
    return width == 0
        ? Optional.empty()
        : Optional.of(new Row(line, List.of(Arrays.copyOf(cells, width))));
  }

  private static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  public InputException error(String message) {
    return InputException.atLine(line, message);
  }
}
