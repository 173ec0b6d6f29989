package org.packwright.linear.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import org.packwright.core.InputException;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.linear.format.Fingerprint;

/**
 * cbc's {@code solution} file, alone or within its log: a status line, then "index name value cost"
 * for each column, or in the special style two arrays in C.
 */
final class CbcSolution implements SolutionFormat {
  private static final String SOLVER = "cbc";
  private static final String STATUS =
      "(Optimal|Infeasible|Integer infeasible|Unbounded|Stopped|Status unknown)[\\w ()-]{0,80}"
          + " - objective value +-?\\d\\S*[ \\t]*$";

  @Override
  public Optional<SolverOutput> read(String text) {
    if (SolutionFormat.hasLine(
        text, "\\w+ ranging,name,increase,|(FX|LO|UP) BOUND001 +[a-z_]+[0-9a-f]+ ")) {
      throw SolverOutput.noValues(
          SOLVER, "write them with \"printingOptions normal solution model.sol\"");
    }
    return SolutionFormat.linesWith(text, STATUS)
        .results()
        .reduce((earlier, later) -> later)
        .map(status -> read(text, status));
  }

  private static SolverOutput read(String text, MatchResult status) {
    Ending ending = ending(status.group().strip().toLowerCase(Locale.ROOT));
    Lines lines = SolutionFormat.linesFrom(text, status.start(), "");
    lines.next("its status");
    if (lines.nextIs(line -> line.text().startsWith("int intIndicesV"))) {
      if (ending.hasSolution()) {
        throw new InputException(
            "cbc's special style has neither names nor the marker, so it may be for any model;"
                + " write the file with \"printingOptions normal solution model.sol\"");
      }
      return SolverOutput.without(SOLVER, ending);
    }
    boolean inLog = !text.substring(0, status.start()).isBlank();
    List<Value> values = new ArrayList<>();
    while (lines.nextIs(line -> !inLog || isEntry(line))) {
      Line line = lines.next("");
      // Two stars mark a value outside its bounds.
      Line entry =
          new Line(line.number(), line.words().subList(line.startsWith("**") ? 1 : 0, line.size()))
              .laidOutAs("index name value cost");
      // With "printingOptions all" the rows come first, and their indices start again at 0.
      if (entry.word(1).equals(Fingerprint.ROW) || entry.word(0).equals("0")) {
        values.clear();
      }
      if (!entry.word(1).equals(Fingerprint.ROW)) {
        values.add(Value.of(entry, 1, 2));
      }
    }
    return SolverOutput.named(SOLVER, ending, values);
  }

  private static boolean isEntry(Line line) {
    return line.startsWith("**") || Line.isSmallInteger(line.word(0));
  }

  private static Ending ending(String status) {
    if (status.contains("infeasible")) {
      return Ending.INFEASIBLE;
    } else if (status.startsWith("optimal")) {
      // "Optimal (within gap tolerance)" is no proof.
      return status.startsWith("optimal -") ? Ending.OPTIMAL : Ending.FEASIBLE;
    }
    return status.startsWith("stopped") && !status.contains("no integer solution")
        ? Ending.FEASIBLE
        : Ending.NO_SOLUTION;
  }
}
