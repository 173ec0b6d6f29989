package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * SCIP's {@code write solution} file, or the same within its log: a status and an objective line,
 * then "name value (obj:c)" for each non-zero variable.
 */
final class ScipSolution implements SolutionFormat {
  private static final String SOLVER = "SCIP";

  @Override
  public Optional<SolverOutput> read(String text) {
    String status =
        SolutionFormat.linesWith(text, "(?:solution status|SCIP Status +): .*")
            .results()
            .map(MatchResult::group)
            .reduce((earlier, later) -> later)
            .orElse("");
    Matcher objective = SolutionFormat.linesWith(text, "objective value: +[-+]?\\d\\S*[ \\t]*$");
    if (objective.find()) {
      List<Value> values = values(text, objective.start());
      return status.isEmpty() && values.isEmpty()
          ? Optional.empty()
          : Optional.of(
              SolverOutput.named(
                  SOLVER,
                  status.contains("optimal solution found") ? Ending.OPTIMAL : Ending.FEASIBLE,
                  values));
    }
    boolean inLog = status.contains("SCIP Status");
    if (!inLog && !SolutionFormat.hasLine(text, "no solution available[ \\t]*$")) {
      return Optional.empty();
    } else if (status.contains("infeasible")) {
      return Optional.of(SolverOutput.without(SOLVER, Ending.INFEASIBLE));
    } else if (inLog && !SolutionFormat.hasLine(text, "Primal Bound .*\\(0 solutions")) {
      throw SolverOutput.noValues(SOLVER, "write them with \"write solution model.sol\"");
    }
    return Optional.of(SolverOutput.without(SOLVER, Ending.NO_SOLUTION));
  }

  private static List<Value> values(String text, int start) {
    Lines lines = SolutionFormat.linesFrom(text, start, "");
    boolean inLog = SolutionFormat.hasLine(text, "SCIP( Status|>| version)");
    lines.next("its objective");
    List<Value> values = new ArrayList<>();
    // Of several solutions, the first is the best.
    while (lines.nextIs(
        line ->
            inLog ? line.text().contains("(obj:") : !line.text().startsWith("objective value:"))) {
      Line line = lines.next("");
      if (line.size() < 2) {
        throw line.expected("\"name value\"");
      }
      values.add(Value.of(line, 0, 1));
    }
    return values;
  }
}
