package org.packwright.linear.format;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.packwright.core.Sense;
import org.packwright.linear.LinearModel;

/** Writes free MPS. Readers disagree on OBJSENSE, so a maximisation is negated. */
public final class MpsWriter {
  private static final String OBJECTIVE = "objective";

  private final LinearModel model;
  private final Fingerprint fingerprint;
  private final Writer out;

  private MpsWriter(LinearModel model, Writer out) {
    this.model = model;
    this.fingerprint = Fingerprint.of(model);
    this.out = out;
  }

  public static void write(LinearModel model, List<String> title, Writer out) throws IOException {
    MpsWriter writer = new MpsWriter(model, out);
    Comments comments = new Comments(out, "*");
    comments.lines(title);
    comments.objective(model.sense(), model.objectiveScale(), model.sense() == Sense.MAXIMISE);
    comments.namedLegend(model, writer.fingerprint);
    // Without the word FREE, cbc reads some short lines by fixed columns.
    out.write("NAME packwright FREE\n");
    writer.rows();
    writer.columns();
    writer.rightSides();
    writer.bounds();
    out.write("ENDATA\n");
  }

  private void rows() throws IOException {
    out.write("ROWS\n N " + OBJECTIVE + "\n");
    for (int row = 0; row < model.rowCount(); row++) {
      String type =
          switch (model.relation(row)) {
            case AT_MOST -> " L ";
            case AT_LEAST -> " G ";
            case EQUAL -> " E ";
          };
      out.append(type).append(model.rowName(row)).append('\n');
    }
    out.write(" E " + Fingerprint.ROW + "\n");
  }

  private void columns() throws IOException {
    int[] rowOf = new int[model.termCount()];
    for (int row = 0; row < model.rowCount(); row++) {
      Arrays.fill(rowOf, model.start(row), model.end(row), row);
    }
    int[] first = new int[model.variableCount()];
    int[] next = new int[model.termCount()];
    Arrays.fill(first, -1);
    for (int term = model.termCount() - 1; term >= 0; term--) {
      next[term] = first[model.variable(term)];
      first[model.variable(term)] = term;
    }
    out.write("COLUMNS\n MARKER 'MARKER' 'INTORG'\n");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      String name = model.variableName(variable);
      // Written even when 0, which declares a variable that stands in no row.
      entry(
          name,
          OBJECTIVE,
          model.sense() == Sense.MAXIMISE ? -model.objective(variable) : model.objective(variable));
      for (int term = first[variable]; term >= 0; term = next[term]) {
        entry(name, model.rowName(rowOf[term]), model.coefficient(term));
      }
    }
    entry(fingerprint.variable(), Fingerprint.ROW, fingerprint.number());
    out.write(" MARKER 'MARKER' 'INTEND'\n");
  }

  private void rightSides() throws IOException {
    out.write("RHS\n");
    for (int row = 0; row < model.rowCount(); row++) {
      if (model.rightSide(row) != 0) {
        entry("rhs", model.rowName(row), model.rightSide(row));
      }
    }
    entry("rhs", Fingerprint.ROW, fingerprint.number());
  }

  /** Readers disagree on an integer's default upper bound, so each has its own. */
  private void bounds() throws IOException {
    out.write("BOUNDS\n");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      if (model.lower(variable) != 0) {
        entry("LO bound", model.variableName(variable), model.lower(variable));
      }
      entry("UP bound", model.variableName(variable), model.upper(variable));
    }
    entry("UP bound", fingerprint.variable(), 1);
  }

  private void entry(String first, String second, long number) throws IOException {
    out.write(" " + first + " " + second + " " + number + "\n");
  }
}
