package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * CPLEX's {@code .sol} and {@code .mst} files. They are XML, but CPLEX writes each {@code variable}
 * element on one line, which is all that is read.
 */
final class CplexSolution implements SolutionFormat {
  @Override
  public Optional<SolverOutput> read(String text) {
    if (!SolutionFormat.hasLine(text, "<CPLEXSolution")) {
      return Optional.empty();
    }
    List<Value> values = new ArrayList<>();
    Lines lines = new Lines(text, "=\"'");
    // Of a pool of solutions, the first is the best.
    while (lines.nextIs(line -> !line.startsWith("</CPLEXSolution>"))) {
      Line line = lines.next("");
      if (line.startsWith("<variable")) {
        int name = line.words().indexOf("name") + 1;
        int value = line.words().indexOf("value") + 1;
        if (Math.min(name, value) == 0 || Math.max(name, value) == line.size()) {
          throw line.expected("a variable with a name and a value");
        }
        values.add(Value.of(line, name, value));
      }
    }
    Ending ending =
        SolutionFormat.hasLine(text, "solutionStatusString *= *\"(integer )?infeasible")
            ? Ending.INFEASIBLE
            : values.isEmpty() ? Ending.NO_SOLUTION : Ending.FEASIBLE;
    return Optional.of(SolverOutput.named("CPLEX", ending, values));
  }
}
