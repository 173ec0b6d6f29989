package org.packwright.run.external;

import java.math.BigDecimal;
import java.util.Iterator;
import java.util.Optional;
import org.packwright.core.Sense;
import org.packwright.core.data.Decimals;
import org.packwright.io.json.JsonReader;

/** Finds the last answer of a program that prints each one as it improves. */
final class PrintedAnswers {
  private PrintedAnswers() {}

  /**
   * The output without an answer that was cut off. JSON ends with its closing bracket, and anything
   * else with its line.
   */
  static String complete(String output) {
    if (!JsonReader.looksLikeJson(output)) {
      return output.substring(0, output.lastIndexOf('\n') + 1);
    }
    return output.substring(0, lastJsonValue(output).to());
  }

  /** The last of several JSON values or of improving numbers; of any other output, the whole. */
  static String last(String output, Sense sense) {
    if (JsonReader.looksLikeJson(output)) {
      return output.substring(lastJsonValue(output).from()).strip();
    }
    Optional<BigDecimal> best = Optional.empty();
    for (Iterator<String> lines = output.lines().filter(line -> !line.isBlank()).iterator();
        lines.hasNext(); ) {
      Optional<BigDecimal> number = Decimals.parse(lines.next().strip());
      if (number.isEmpty() || (best.isPresent() && sense.prefers(best.get(), number.get()))) {
        return output;
      }
      best = number;
    }
    return output.substring(output.lastIndexOf('\n') + 1).strip();
  }

  private record Span(int from, int to) {}

  /** The last of the complete objects and lists with which the text starts. */
  private static Span lastJsonValue(String text) {
    Span last = new Span(0, 0);
    int depth = 0;
    boolean inString = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (inString) {
        at += c == '\\' ? 1 : 0;
        inString = c != '"';
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (depth == 0 && !Character.isWhitespace(c)) {
        break;
      } else if (c == '}' || c == ']') {
        last = --depth == 0 ? new Span(last.to(), at + 1) : last;
      } else {
        inString = c == '"';
      }
    }
    return last;
  }
}
