package org.packwright.linear.format;

import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;

/**
 * CPLEX's {@code .sol} file. It is XML, but CPLEX writes each {@code variable} element on one line,
 * which is all that is read.
 */
final class CplexSolution implements SolutionFormat {
  @Override
  public String solver() {
    return "CPLEX";
  }

  @Override
  public boolean recognises(String text) {
    return SolutionFormat.hasLine(text, "<CPLEXSolution");
  }

  @Override
  public Ending read(String text, Assignment assignment) {
    boolean any = false;
    Lines lines = new Lines(text, "=\"");
    // Of a pool of solutions, the first is the best.
    while (lines.nextIs(line -> !line.startsWith("</CPLEXSolution>"))) {
      Line line = lines.next("");
      if (line.startsWith("<variable")) {
        int name = line.words().indexOf("name") + 1;
        int value = line.words().indexOf("value") + 1;
        if (Math.min(name, value) == 0 || Math.max(name, value) == line.size()) {
          throw line.expected("a variable with a name and a value");
        }
        assignment.setNamed(line, line.word(name), value);
        any = true;
      }
    }
    return any ? Ending.FEASIBLE : Ending.NO_SOLUTION;
  }
}
