package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.linear.format.Fingerprint;

/**
 * Lines of a name and a value, with no status: Gurobi's {@code .sol} and {@code .mst}, cbc's CSV
 * style, MIPLIB's format, and CPLEX's {@code display solution variables}.
 */
final class PairsSolution implements SolutionFormat {
  private static final String SOLVER = "the solver";
  private static final Pattern MARKER = Pattern.compile(Fingerprint.PREFIX + "\\p{XDigit}{8}");
  private static final Pattern VARIABLE = Pattern.compile("[A-Za-z]\\w*\\d");
  private static final String HEADING =
      "# Objective value = +-?\\d|# Solution for model |# MIP start[ \\t]*$|=obj= +-?\\d";

  @Override
  public Optional<SolverOutput> read(String text) {
    if (text.strip().equals("=infeas=")) {
      return Optional.of(SolverOutput.without(SOLVER, Ending.INFEASIBLE));
    }
    Matcher display = SolutionFormat.linesWith(text, "(CPLEX> )?Variable Name +Solution Value");
    if (display.find()) {
      Lines lines = SolutionFormat.linesFrom(text, display.start(), "");
      lines.next("its heading");
      return Optional.of(SolverOutput.named("CPLEX", Ending.FEASIBLE, pairs(lines)));
    }
    // Stars are cbc's mark on a value outside its bounds.
    Lines lines = new Lines(text, ",*").skipping(PairsSolution::isHeading);
    List<Value> values = pairs(lines);
    if (!SolutionFormat.hasLine(text, HEADING)) {
      return lines.hasNext() || values.isEmpty() ? Optional.empty() : withoutHeading(values);
    } else if (lines.hasNext()) {
      throw lines.next("").expected("\"name value\"; keep only such lines");
    }
    return Optional.of(
        SolverOutput.named(
            SOLVER, values.isEmpty() ? Ending.NO_SOLUTION : Ending.FEASIBLE, values));
  }

  /** Only the names tell such a file from a user's table of items. */
  private static Optional<SolverOutput> withoutHeading(List<Value> values) {
    if (values.stream().allMatch(value -> BitAssignment.isName(value.name()))) {
      return Optional.of(
          SolverOutput.of(SOLVER, Ending.FEASIBLE, new BitAssignment(values)).asTentative());
    }
    boolean ours =
        values.stream().filter(PairsSolution::isMarker).count() == 1
            && values.stream()
                .allMatch(value -> isMarker(value) || VARIABLE.matcher(value.name()).matches());
    return ours
        ? Optional.of(SolverOutput.named(SOLVER, Ending.FEASIBLE, values))
        : Optional.empty();
  }

  private static boolean isMarker(Value value) {
    return MARKER.matcher(value.name()).matches();
  }

  private static boolean isHeading(Line line) {
    return line.word(0).startsWith("#")
        || line.startsWith("=obj=")
        || line.text().equals("name solution");
  }

  private static List<Value> pairs(Lines lines) {
    List<Value> values = new ArrayList<>();
    while (lines.nextIs(line -> line.size() == 2 && Decimals.parse(line.word(1)).isPresent())) {
      values.add(Value.of(lines.next(""), 0, 1));
    }
    return values;
  }
}
