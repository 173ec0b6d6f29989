package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * A {@code CpSolverResponse} in protobuf's text format: "status: OPTIMAL", and the values after
 * "solution:".
 */
final class CpSatSolution implements SolutionFormat {
  private static final String SOLVER = "CP-SAT";

  @Override
  public Optional<SolverOutput> read(String text) {
    Optional<String> status =
        SolutionFormat.linesWith(
                text, "status: (OPTIMAL|FEASIBLE|INFEASIBLE|UNKNOWN|MODEL_INVALID)[ \\t]*$")
            .results()
            .map(found -> found.group(1))
            .reduce((earlier, later) -> later);
    return status.map(
        word ->
            switch (word) {
              case "OPTIMAL" -> solved(text, Ending.OPTIMAL);
              case "FEASIBLE" -> solved(text, Ending.FEASIBLE);
              case "INFEASIBLE" -> SolverOutput.without(SOLVER, Ending.INFEASIBLE);
              case "UNKNOWN" -> SolverOutput.without(SOLVER, Ending.NO_SOLUTION);
              default ->
                  throw new InputException(
                      "CP-SAT refused the model, as it does when a sum may overflow; solve the"
                          + " instance with \"packwright solve --method native\"");
            });
  }

  private static SolverOutput solved(String text, Ending ending) {
    List<Value> values = new ArrayList<>();
    for (Lines lines = new Lines(text, "[],"); lines.hasNext(); ) {
      Line line = lines.next("");
      for (int at = 1; at < line.size() && line.startsWith("solution:"); at++) {
        values.add(Value.unnamed(line, at));
      }
    }
    if (values.isEmpty()) {
      throw SolverOutput.noValues(
          SOLVER, "write its whole CpSolverResponse in protobuf's text format");
    }
    return SolverOutput.of(
        SOLVER,
        ending,
        new ColumnAssignment(values.size(), List.of(values.get(values.size() - 1)), values));
  }
}
