package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/** HiGHS's style 1, the pretty one: a table of the columns, one of the rows, and the status. */
final class HighsTable implements SolutionFormat {
  /** The primal value follows the index and the two bounds. */
  private static final int PRIMAL = 3;

  @Override
  public Optional<SolverOutput> read(String text) {
    Matcher start = SolutionFormat.linesWith(text, "Columns\\R +Index +Status +Lower +Upper");
    if (!start.find()) {
      return Optional.empty();
    }
    Lines lines = SolutionFormat.linesFrom(text, start.start(), "");
    lines.next("its columns");
    lines.next("their headings");
    List<Value> values = new ArrayList<>();
    while (lines.nextIs(line -> Line.isSmallInteger(line.word(0)))) {
      Line line = lines.next("");
      // The cells for the basis status and the values may be blank.
      List<String> numbers =
          line.words().stream()
              .filter(word -> word.endsWith("inf") || Decimals.parse(word).isPresent())
              .toList();
      if (numbers.size() > PRIMAL) {
        values.add(new Value(line.word(line.size() - 1), numbers.get(PRIMAL), line.number()));
      }
    }
    Matcher status = SolutionFormat.linesWith(text, "Model status *: (.*)");
    return Optional.of(
        SolverOutput.named(
            HighsSolution.SOLVER,
            HighsSolution.ending(status.find() ? status.group(1) : "", !values.isEmpty()),
            values));
  }
}
