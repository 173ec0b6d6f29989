package org.packwright.linear.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * cbc's {@code solu} file: a status line, then "index name value cost" for each non-zero column.
 */
final class CbcSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "cbc";
  }

  @Override
  public boolean recognises(String text) {
    return Lines.head(text, 1).stream()
        .anyMatch(line -> line.text().contains(" - objective value"));
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    Lines lines = new Lines(text);
    String status = lines.next("its status").text().toLowerCase(Locale.ROOT);
    if (status.contains("infeasible")) {
      return Ending.INFEASIBLE;
    }
    if (status.contains("no integer solution")
        || !(status.startsWith("optimal") || status.startsWith("stopped"))) {
      return Ending.NO_SOLUTION;
    }
    List<Line> entries = new ArrayList<>();
    while (lines.hasNext()) {
      Line line = lines.next("");
      // Two stars mark a value outside its bounds.
      Line entry =
          new Line(line.number(), line.words().subList(line.startsWith("**") ? 1 : 0, line.size()))
              .laidOutAs("index name value cost");
      entries.add(entry);
      // With "printingOptions all" the rows come first, and ours is the last of them.
      if (entry.word(1).equals(Fingerprint.ROW)) {
        entries.clear();
      }
    }
    entries.forEach(entry -> assignment.setNamed(entry, entry.word(1), 2));
    // "Optimal (within gap tolerance)" is no proof.
    return status.startsWith("optimal -") ? Ending.OPTIMAL : Ending.FEASIBLE;
  }
}
