package org.packwright.linear.format;

import java.util.stream.Stream;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * SCIP's {@code write solution} file: a status and an objective line, then "name value (obj:c)" for
 * each non-zero variable.
 */
final class ScipSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "SCIP";
  }

  @Override
  public boolean recognises(String text) {
    return Lines.head(text, 1).stream().anyMatch(ScipSolution::isHeading);
  }

  private static boolean isHeading(Line line) {
    return Stream.of("solution status:", "objective value:", "no solution available")
        .anyMatch(line.text()::startsWith);
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    Lines lines = new Lines(text);
    String heading = "";
    while (lines.nextIs(ScipSolution::isHeading)) {
      heading += lines.next("").text() + "\n";
    }
    if (heading.contains("infeasible")) {
      return Ending.INFEASIBLE;
    }
    if (!heading.contains("objective value:")) {
      return Ending.NO_SOLUTION;
    }
    while (lines.hasNext()) {
      Line line = lines.next("");
      if (line.size() < 2) {
        throw line.expected("\"name value\"");
      }
      assignment.setNamed(line, line.word(0), 1);
    }
    return heading.contains("optimal solution found") ? Ending.OPTIMAL : Ending.FEASIBLE;
  }
}
