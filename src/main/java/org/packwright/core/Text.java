package org.packwright.core;

import java.util.Collection;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;

/** Users' text made fit for messages, tables and comments. */
public final class Text {
  private static final int EXCERPT_LENGTH = 60;

  private Text() {}

  /** The text on one line, with control and direction characters written as escapes. */
  public static String printable(String text) {
    if (isPlainAscii(text)) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(
            point -> {
              if (point == '\n') {
                out.append("\\n");
              } else if (isHidden(point)) {
                Character.toString(point)
                    .chars()
                    .forEach(
                        unit -> out.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
              } else {
                out.appendCodePoint(point);
              }
            });
    return out.toString();
  }

  private static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static boolean isHidden(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default -> false;
    };
  }

  /** The text in double quotes, escaped as a JSON string. */
  public static String quote(String text) {
    return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The start of the text in double quotes. */
  public static String excerpt(String text) {
    return text.length() <= EXCERPT_LENGTH
        ? quote(text)
        : quote(text.substring(0, EXCERPT_LENGTH)) + "...";
  }

  /** A count with its noun, such as "1 item" or "12,000 items". */
  public static String count(long count, String noun) {
    return grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** A number with commas between thousands, in any locale. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** The remedy for an unknown word: the nearest known one, and all of them. */
  public static String suggest(String word, Collection<String> known) {
    String typed =
        word.substring(0, Math.min(word.length(), EXCERPT_LENGTH)).toLowerCase(Locale.ROOT);
    String nearest =
        known.stream()
            .min(Comparator.comparingInt(each -> distance(typed, each.toLowerCase(Locale.ROOT))))
            .map(each -> "did you mean " + quote(each) + "? ")
            .orElse("");
    return nearest + "Known: " + String.join(", ", known);
  }

  private static int distance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
