package org.packwright.linear.format;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.packwright.core.Sense;
import org.packwright.linear.LinearModel;

/** Writes the CPLEX LP format. */
public final class LpWriter {
  /** The shortest limit among readers is 255 characters. */
  private static final int LINE_LENGTH = 100;

  /**
   * cbc skips comment lines by recursion, and crashes on a long run of them. It stops reading at
   * End.
   */
  private static final int MAX_LEGEND_IN_HEADER = 20_000;

  private final LinearModel model;
  private final Fingerprint fingerprint;
  private final Writer out;
  private int column;

  private LpWriter(LinearModel model, Writer out) {
    this.model = model;
    this.fingerprint = Fingerprint.of(model);
    this.out = out;
  }

  public static void write(LinearModel model, List<String> title, Writer out) throws IOException {
    LpWriter writer = new LpWriter(model, out);
    Comments comments = new Comments(out, "\\");
    comments.lines(title);
    comments.objective(model.sense(), model.objectiveScale(), false);
    boolean legendFirst = model.variableCount() <= MAX_LEGEND_IN_HEADER;
    if (legendFirst) {
      comments.namedLegend(model, writer.fingerprint);
    } else {
      comments.line("What each variable stands for is at the foot of this file.");
    }
    writer.objective();
    writer.rows();
    writer.domains();
    if (!legendFirst) {
      comments.namedLegend(model, writer.fingerprint);
    }
  }

  /** Every variable stands here, in order, since glpsol numbers the columns as it meets them. */
  private void objective() throws IOException {
    line(model.sense() == Sense.MAXIMISE ? "Maximize" : "Minimize");
    word("objective:");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      term(model.objective(variable), model.variableName(variable));
    }
    term(0, fingerprint.variable());
    line("");
  }

  private void rows() throws IOException {
    line("Subject To");
    for (int row = 0; row < model.rowCount(); row++) {
      word(model.rowName(row) + ":");
      for (int term = model.start(row); term < model.end(row); term++) {
        term(model.coefficient(term), model.variableName(model.variable(term)));
      }
      if (model.start(row) == model.end(row)) {
        term(0, fingerprint.variable());
      }
      line(" " + model.relation(row).symbol() + " " + model.rightSide(row));
    }
    line(
        " "
            + Fingerprint.ROW
            + ": "
            + fingerprint.number()
            + " "
            + fingerprint.variable()
            + " = "
            + fingerprint.number());
  }

  private void domains() throws IOException {
    line("Bounds");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      line(
          " "
              + model.lower(variable)
              + " <= "
              + model.variableName(variable)
              + " <= "
              + model.upper(variable));
    }
    line(" 0 <= " + fingerprint.variable() + " <= 1");
    line("Generals");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      word(model.variableName(variable));
    }
    line(" " + fingerprint.variable());
    line("End");
  }

  private void term(long coefficient, String variable) throws IOException {
    word((coefficient < 0 ? "- " : "+ ") + Math.abs(coefficient) + " " + variable);
  }

  private void word(String word) throws IOException {
    if (column + word.length() > LINE_LENGTH) {
      line("");
    }
    out.append(' ').append(word);
    column += word.length() + 1;
  }

  private void line(String end) throws IOException {
    out.append(end).append('\n');
    column = 0;
  }
}
