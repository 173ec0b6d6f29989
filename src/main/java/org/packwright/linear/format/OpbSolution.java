package org.packwright.linear.format;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.Text;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * A pseudo-Boolean solver's output: an "s" line with the status, and "v" lines of literals such as
 * x1 and -x2.
 */
final class OpbSolution implements SolutionFormat {
  private static final Pattern LITERAL = Pattern.compile("([-~]?)x([1-9]\\d{0,7})");

  @Override
  public String solver() {
    return "the OPB solver";
  }

  @Override
  public boolean recognises(String text) {
    return SolutionFormat.hasLine(
        plain(text), "s (OPTIMUM FOUND|SATISFIABLE|UNSATISFIABLE|UNKNOWN)|v [-~]?x1\\b");
  }

  /** minisat+ colours its output. */
  private static String plain(String text) {
    return text.replaceAll("\u001B\\[[0-9;]*m", "");
  }

  @Override
  public Ending read(String coloured, Assignment assignment) {
    String text = plain(coloured);
    if (SolutionFormat.hasLine(text, "s UNSATISFIABLE")) {
      return Ending.INFEASIBLE;
    }
    BitSet given = new BitSet();
    BitSet ones = new BitSet();
    for (Lines lines = new Lines(text); lines.hasNext(); ) {
      Line line = lines.next("");
      for (int at = 1; at < line.size() && line.word(0).equals("v"); at++) {
        Matcher literal = LITERAL.matcher(line.word(at));
        if (!literal.matches()) {
          throw line.error(
              "found " + Text.excerpt(line.word(at)) + "; expected a literal such as x1 or -x1");
        }
        given.set(Integer.parseInt(literal.group(2)));
        ones.set(Integer.parseInt(literal.group(2)), literal.group(1).isEmpty());
      }
    }
    if (given.isEmpty()) {
      return Ending.NO_SOLUTION;
    }
    assignment.setBits(given, ones);
    return SolutionFormat.hasLine(text, "s OPTIMUM FOUND") ? Ending.OPTIMAL : Ending.FEASIBLE;
  }
}
