package org.packwright.linear.format;

import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * Gurobi's {@code .sol} file: comments after "#", and "name value" lines. It does not say whether
 * the solution is optimal.
 */
final class GurobiSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "Gurobi";
  }

  @Override
  public boolean recognises(String text) {
    return SolutionFormat.hasLine(
        text,
        "# Objective value|# Solution for model|"
            + Fingerprint.PREFIX
            + "\\p{XDigit}{8}[ \\t]+\\S+[ \\t]*$");
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    boolean any = false;
    for (Lines lines = new Lines(text); lines.hasNext(); ) {
      Line line = lines.next("");
      if (!line.word(0).startsWith("#")) {
        assignment.setNamed(line.laidOutAs("name value"), line.word(0), 1);
        any = true;
      }
    }
    return any ? Ending.FEASIBLE : Ending.NO_SOLUTION;
  }
}
