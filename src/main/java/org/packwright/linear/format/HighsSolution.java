package org.packwright.linear.format;

import java.util.Locale;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * HiGHS's {@code --solution_file}: the model status, then "# Columns n" and "name value". A
 * negative n marks the sparse style.
 */
final class HighsSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "HiGHS";
  }

  @Override
  public boolean recognises(String text) {
    return text.stripLeading().startsWith("Model status")
        || SolutionFormat.hasLine(text, "Columns\\R +Index +Status");
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    Lines lines = new Lines(text);
    Line first = lines.next("its status");
    if (!first.startsWith("Model")) {
      throw first.error(
          "this is HiGHS's pretty style; write the solution with write_solution_style = 0");
    }
    String status =
        (first.size() > 2 ? first : lines.next("its status")).text().toLowerCase(Locale.ROOT);
    if (status.contains("infeasible")) {
      return Ending.INFEASIBLE;
    }
    lines.skipWhile(line -> !line.text().startsWith("# Columns") && !line.startsWith("None"));
    if (!lines.nextIs(line -> line.startsWith("#"))) {
      return Ending.NO_SOLUTION;
    }
    long count =
        Field.root(lines.next("its columns").laidOutAs("# Columns n").number(2))
            .integer(-Integer.MAX_VALUE, Integer.MAX_VALUE);
    lines
        .rows(
            (int) Math.abs(count),
            "column",
            count < 0 ? "name value index" : "name value",
            line -> line)
        .forEach(line -> assignment.setNamed(line, line.word(0), 1));
    return status.endsWith("optimal") ? Ending.OPTIMAL : Ending.FEASIBLE;
  }
}
