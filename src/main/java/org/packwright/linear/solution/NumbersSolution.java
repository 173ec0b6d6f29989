package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * The older formats that list numbers by position: cbc's {@code gsolution} and HiGHS's style -1.
 */
final class NumbersSolution implements SolutionFormat {
  @Override
  public Optional<SolverOutput> read(String text) {
    List<Line> head = Lines.head(text, 2);
    if (head.size() < 2
        || head.get(0).size() < 2
        || !isCount(head.get(0), 0)
        || !isCount(head.get(0), 1)) {
      return Optional.empty();
    }
    if (head.get(0).text().contains(" : Number of columns and rows for primal or dual solution")) {
      return Optional.of(highs(new Lines(text)));
    }
    return head.get(0).size() == 2 && head.get(1).isNumbers(2)
        ? glpk(new Lines(text))
        : Optional.empty();
  }

  private static boolean isCount(Line line, int at) {
    return Line.isSmallInteger(line.word(at)) && Long.parseLong(line.word(at)) <= Integer.MAX_VALUE;
  }

  private static SolverOutput highs(Lines lines) {
    int count = lines.next("its counts").count(0);
    if (!lines.next("its status").startsWith("T")) {
      return SolverOutput.without(HighsSolution.SOLVER, Ending.NO_SOLUTION);
    }
    lines.skipWhile(line -> !startsWithNumber(line));
    List<Value> columns = firstNumbers(lines);
    lines.skipWhile(line -> line.startsWith("Rows"));
    return SolverOutput.of(
        HighsSolution.SOLVER,
        Ending.FEASIBLE,
        ColumnAssignment.withRows(count, firstNumbers(lines), columns));
  }

  /** The counts of rows and columns, the status and the objective, then a value on each line. */
  private static Optional<SolverOutput> glpk(Lines lines) {
    Line counts = lines.next("its counts");
    lines.next("its status");
    int rows = counts.count(0);
    List<Value> values = new ArrayList<>();
    while (lines.nextIs(line -> line.isNumbers(1))) {
      values.add(Value.unnamed(lines.next(""), 0));
    }
    if (lines.hasNext() || rows == 0 || values.size() != (long) rows + counts.count(1)) {
      return Optional.empty();
    }
    return Optional.of(
        SolverOutput.of(
                GlpkSolution.SOLVER,
                Ending.FEASIBLE,
                ColumnAssignment.withRows(
                    counts.count(1), values.subList(0, rows), values.subList(rows, values.size())))
            .asTentative());
  }

  private static boolean startsWithNumber(Line line) {
    return Decimals.parse(line.word(0)).isPresent();
  }

  private static List<Value> firstNumbers(Lines lines) {
    List<Value> values = new ArrayList<>();
    while (lines.nextIs(NumbersSolution::startsWithNumber)) {
      values.add(Value.unnamed(lines.next(""), 0));
    }
    return values;
  }
}
