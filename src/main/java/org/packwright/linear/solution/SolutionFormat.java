package org.packwright.linear.solution;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.data.Lines;

/** The solution file of an outside solver. */
public interface SolutionFormat {
  /** Logs come late, since a log may hold a solution, and bare numbers last. */
  List<SolutionFormat> TEXT_FORMATS =
      List.of(
          new CbcSolution(),
          new GlpkSolution(),
          new GlpkReport(),
          new HighsSolution(),
          new HighsTable(),
          new ScipSolution(),
          new CplexSolution(),
          new CpSatSolution(),
          new OpbSolution(),
          new PairsSolution(),
          new SolverLog(),
          new NumbersSolution());

  /** What the text says; empty if it does not have this format. */
  Optional<SolverOutput> read(String text);

  /** Whether some line of the text starts with a match of the pattern. */
  static boolean hasLine(String text, String pattern) {
    return linesWith(text, pattern).find();
  }

  /** Finds the matches of the pattern that start a line. */
  static Matcher linesWith(String text, String pattern) {
    return Pattern.compile("^[ \\t]*+(?:" + pattern + ")", Pattern.MULTILINE).matcher(text);
  }

  /** The lines from the one that holds this position, with their numbers in the whole text. */
  static Lines linesFrom(String text, int position, String separators) {
    int before = (int) text.substring(0, position).lines().count();
    Lines lines = new Lines(text, separators);
    lines.skipWhile(line -> line.number() <= before);
    return lines;
  }
}
