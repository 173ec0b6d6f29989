package org.packwright.linear.format;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The solution file of an outside solver. */
public interface SolutionFormat {
  List<SolutionFormat> ALL =
      List.of(
          new CbcSolution(),
          new GlpkSolution(),
          new HighsSolution(),
          new ScipSolution(),
          new CplexSolution(),
          new CpSatSolution(),
          new OpbSolution(),
          new GurobiSolution());

  /** The solver's name. */
  String solver();

  boolean recognises(String text);

  /** Puts the file's values, if it has any, into the assignment. */
  Ending read(String text, Assignment assignment);

  static Optional<SolutionFormat> detect(String text) {
    return ALL.stream().filter(format -> format.recognises(text)).findFirst();
  }

  /** Whether some line of the text starts with a match of the pattern. */
  static boolean hasLine(String text, String pattern) {
    return Pattern.compile("^[ \\t]*+(?:" + pattern + ")", Pattern.MULTILINE).matcher(text).find();
  }
}
