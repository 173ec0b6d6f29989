package org.packwright.linear.format;

import java.util.ArrayList;
import java.util.List;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * A {@code CpSolverResponse} in protobuf's text format: "status: OPTIMAL", and the values after
 * "solution:".
 */
final class CpSatSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "CP-SAT";
  }

  @Override
  public boolean recognises(String text) {
    return SolutionFormat.hasLine(
        text, "status: (OPTIMAL|FEASIBLE|INFEASIBLE|UNKNOWN|MODEL_INVALID)\\b");
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    if (SolutionFormat.hasLine(text, "status: INFEASIBLE")) {
      return Ending.INFEASIBLE;
    }
    List<Line> values = new ArrayList<>();
    for (Lines lines = new Lines(text, "[],"); lines.hasNext(); ) {
      Line line = lines.next("");
      if (line.startsWith("solution:")) {
        line.words().stream()
            .skip(1)
            .forEach(word -> values.add(new Line(line.number(), List.of(word))));
      }
    }
    if (values.isEmpty()) {
      return Ending.NO_SOLUTION;
    }
    assignment.requireColumns(values.size());
    assignment.requireFingerprint(
        Assignment.integer(values.get(values.size() - 1), 0, "the last variable"));
    for (int variable = 0; variable < values.size(); variable++) {
      assignment.set(values.get(variable), variable, 0);
    }
    return SolutionFormat.hasLine(text, "status: OPTIMAL") ? Ending.OPTIMAL : Ending.FEASIBLE;
  }
}
