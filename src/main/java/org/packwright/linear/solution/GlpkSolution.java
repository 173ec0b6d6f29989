package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.packwright.core.InputException;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * glpsol's {@code -w} file, which is also HiGHS's style 2: "s mip rows columns status objective",
 * then "i row value" and "j column value", numbered from 1.
 */
final class GlpkSolution implements SolutionFormat {
  static final String SOLVER = "the solver";

  static InputException relaxation(Line status) {
    return status.error(
        "this is a solution of the linear relaxation, which may be fractional; run glpsol without"
            + " --nomip and --interior, or HiGHS without solve_relaxation");
  }

  @Override
  public Optional<SolverOutput> read(String text) {
    Matcher start = SolutionFormat.linesWith(text, "s (mip|bas|ipt) \\d+ \\d+ [a-z] ");
    return start.find()
        ? Optional.of(read(SolutionFormat.linesFrom(text, start.start(), "")))
        : Optional.empty();
  }

  private static SolverOutput read(Lines lines) {
    Line status = lines.next("its status");
    if (!status.word(1).equals("mip")) {
      throw relaxation(status);
    }
    int count = status.laidOutAs("s mip rows columns status objective").count(3);
    Ending ending =
        switch (status.word(4)) {
          case "o" -> Ending.OPTIMAL;
          case "f" -> Ending.FEASIBLE;
          case "n" -> Ending.INFEASIBLE;
          default -> Ending.NO_SOLUTION;
        };
    List<Value> rows = ending.hasSolution() ? numbered(lines, "i", "row") : List.of();
    List<Value> columns = ending.hasSolution() ? numbered(lines, "j", "column") : List.of();
    return SolverOutput.of(SOLVER, ending, ColumnAssignment.withRows(count, rows, columns));
  }

  private static List<Value> numbered(Lines lines, String letter, String noun) {
    List<Value> values = new ArrayList<>();
    while (lines.nextIs(line -> line.startsWith(letter))) {
      Line line = lines.next("").laidOutAs(letter + " " + noun + " value");
      if (line.count(1) != values.size() + 1) {
        throw line.expected(noun + " " + (values.size() + 1) + "; give the solver's whole file");
      }
      values.add(Value.unnamed(line, 2));
    }
    return values;
  }
}
