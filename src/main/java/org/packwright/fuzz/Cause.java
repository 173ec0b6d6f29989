package org.packwright.fuzz;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.packwright.check.Fault;
import org.packwright.core.Defect;

/**
 * What tells one crash from another: its error and its place, without the numbers that vary by
 * case.
 */
public final class Cause {
  /** A frame of Python's, whose last is the innermost. */
  private static final Pattern LAST_FRAME = Pattern.compile("(?m)^\\s*File \".*\", line (\\d+)");

  /**
   * A place as Java, Node, Go, Rust and C's assertions give it, of which the first is the
   * innermost.
   */
  private static final Pattern FIRST_FRAME = Pattern.compile("\\w\\.[a-z]{1,5}:(\\d+)");

  private static final Pattern ERROR_LINE =
      Pattern.compile("(?im)^(?!\\s+at ).*(?:error|exception|panic|assert|fault|alloc).*$");
  private static final Pattern STATUS = Pattern.compile("exit status (\\d+)");
  private static final Pattern MEMORY =
      Pattern.compile(
          "(?i)MemoryError|out of memory|bad_alloc|length_error|allocat|array size|array"
              + " length|index-sized|exit status 137");
  private static final String ERRORS = "; its standard error: ";

  private Cause() {}

  /** Empty for a fault that is no crash. */
  static String of(Fault fault) {
    if (fault.defect() != Defect.CRASH) {
      return "";
    }
    return STATUS
            .matcher(fault.message())
            .results()
            .findFirst()
            .map(status -> status.group(1))
            .orElse("")
        + " "
        + line(fault).orElse("")
        + " "
        + error(fault).replaceAll("'[^']*'|\"[^\"]*\"|\\[.*]|0x\\p{XDigit}+|-?\\d[\\d.]*", "#");
  }

  /** The line of the program's source at which it crashed. */
  static Optional<String> line(Fault fault) {
    return LAST_FRAME
        .matcher(fault.message())
        .results()
        .reduce((outer, inner) -> inner)
        .or(() -> FIRST_FRAME.matcher(fault.message()).results().findFirst())
        .map(frame -> frame.group(1))
        .filter(line -> fault.defect() == Defect.CRASH);
  }

  /** The line of the message that names the error. */
  private static String error(Fault fault) {
    String text =
        fault
            .message()
            .substring(
                fault.message().contains(ERRORS)
                    ? fault.message().indexOf(ERRORS) + ERRORS.length()
                    : 0);
    String last = text.lines().reduce("", (earlier, later) -> later);
    return LAST_FRAME.matcher(text).find()
        ? last
        : ERROR_LINE.matcher(text).results().findFirst().map(MatchResult::group).orElse(last);
  }

  /** What the program does, in a few words. */
  public static String symptom(Fault fault) {
    return fault.defect() == Defect.HANG
        ? "runs out of time"
        : MEMORY.matcher(fault.message()).find() ? "runs out of memory" : "crashes";
  }
}
