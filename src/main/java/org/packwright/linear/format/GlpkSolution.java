package org.packwright.linear.format;

import java.util.List;
import java.util.Set;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * glpsol's {@code -w} file: "s mip rows columns status objective", then "i row value" and "j column
 * value", numbered from 1.
 */
final class GlpkSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "glpsol";
  }

  @Override
  public boolean recognises(String text) {
    return SolutionFormat.hasLine(text, "s (mip|bas|ipt) \\d+ \\d+ |Problem: .*\\RRows: ");
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    Lines lines = new Lines(text);
    lines.skipWhile(line -> line.startsWith("c"));
    Line status = lines.next("its status");
    if (!status.startsWith("s")) {
      throw status.error("this is glpsol's printable report; write the solution with -w, not -o");
    }
    if (status.size() > 1 && !status.word(1).equals("mip")) {
      throw status.error(
          "this is a solution of the linear relaxation, which may be fractional; run glpsol without"
              + " --nomip");
    }
    assignment.requireColumns(status.laidOutAs("s mip rows columns status objective").count(3));
    if (!Set.of("o", "f").contains(status.word(4))) {
      return status.word(4).equals("n") ? Ending.INFEASIBLE : Ending.NO_SOLUTION;
    }
    List<Line> rows = lines.rows(status.count(2), "row", "i row value", line -> line);
    if (!rows.isEmpty()) {
      assignment.requireFingerprint(
          Assignment.integer(rows.get(rows.size() - 1), 2, "the last row"));
    }
    lines
        .rows(status.count(3), "column", "j column value", line -> line)
        .forEach(line -> assignment.set(line, line.count(1) - 1, 2));
    return status.word(4).equals("o") ? Ending.OPTIMAL : Ending.FEASIBLE;
  }
}
