package org.packwright.linear.solution;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import org.packwright.core.data.Lines;

/**
 * HiGHS's styles 0 and 4: the model status, then "# Columns n" and "name value". A negative n marks
 * the sparse style. Its file of improving solutions has many such lists and no status.
 */
final class HighsSolution implements SolutionFormat {
  static final String SOLVER = "HiGHS";

  static Ending ending(String status, boolean hasValues) {
    String words = status.strip().toLowerCase(Locale.ROOT);
    if (words.contains("infeasible")) {
      return Ending.INFEASIBLE;
    } else if (words.equals("optimal")) {
      return Ending.OPTIMAL;
    }
    return hasValues ? Ending.FEASIBLE : Ending.NO_SOLUTION;
  }

  @Override
  public Optional<SolverOutput> read(String text) {
    Matcher status =
        SolutionFormat.linesWith(text, "Model status[ :]*+\\s*+(.+)\\s+# Primal solution values");
    boolean hasStatus = status.find();
    // The dual values and the basis have "# Columns" too, but no objective before it.
    Optional<MatchResult> list =
        SolutionFormat.linesWith(text, "Objective \\S+\\R# Columns -?\\d+")
            .results()
            .reduce((earlier, later) -> later);
    if (!hasStatus && list.isEmpty()) {
      return Optional.empty();
    }
    boolean feasible =
        list.isPresent() && !SolutionFormat.hasLine(text, "# Primal solution values\\RInfeasible");
    return Optional.of(
        SolverOutput.named(
            SOLVER,
            ending(hasStatus ? status.group(1) : "", feasible),
            list.map(found -> values(SolutionFormat.linesFrom(text, found.start(), "")))
                .orElse(List.of())));
  }

  private static List<Value> values(Lines lines) {
    lines.next("its objective");
    int count =
        lines
            .next("its columns")
            .laidOutAs("# Columns n")
            .integer(2, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    return lines.rows(
        Math.abs(count),
        "column",
        count < 0 ? "name value index" : "name value",
        line -> Value.of(line, 0, 1));
  }
}
