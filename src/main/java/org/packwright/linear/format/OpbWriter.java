package org.packwright.linear.format;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.core.Sense;
import org.packwright.linear.LinearModel;
import org.packwright.linear.Relation;

/**
 * Writes the linear OPB format of the pseudo-Boolean competitions, which has only minimisation, ≥
 * and =.
 */
public final class OpbWriter {
  private final LinearModel model;
  private final BinaryLayout layout;
  private final Writer out;
  private final int fingerprint;

  private OpbWriter(LinearModel model, Writer out) {
    this.model = model;
    this.layout = new BinaryLayout(model);
    this.out = out;
    this.fingerprint = Fingerprint.of(model).number();
  }

  public static void write(LinearModel model, List<String> title, Writer out) throws IOException {
    OpbWriter writer = new OpbWriter(model, out);
    writer.header(title);
    writer.objective();
    writer.rows();
    writer.ranges();
    for (int bit = 0; bit < Fingerprint.BITS; bit++) {
      out.write(
          "+1 x"
              + (writer.layout.firstOfFingerprint() + bit)
              + " = "
              + (writer.fingerprint >> bit & 1)
              + " ;\n");
    }
  }

  private void header(List<String> title) throws IOException {
    long ranges = IntStream.range(0, model.variableCount()).filter(this::needsRange).count();
    long equalities =
        IntStream.range(0, model.rowCount())
            .filter(row -> model.relation(row) == Relation.EQUAL)
            .count();
    out.write(
        "* #variable= "
            + layout.count()
            + " #constraint= "
            + (model.rowCount() + ranges + Fingerprint.BITS)
            + " #equal= "
            + (equalities + Fingerprint.BITS)
            + " intsize= "
            + integerSize()
            + "\n");
    Comments comments = new Comments(out, "*");
    comments.lines(title);
    comments.objective(model.sense(), model.objectiveScale(), model.sense() == Sense.MAXIMISE);
    BigDecimal constant =
        model.objectiveOf(
            IntStream.range(0, model.variableCount()).mapToLong(model::lower).toArray());
    if (constant.signum() != 0) {
      comments.line(
          "Then add "
              + constant.toPlainString()
              + ", the objective with every variable at its lower bound.");
    }
    comments.legend(model, this::describe);
    comments.line(
        "x"
            + layout.firstOfFingerprint()
            + " to x"
            + layout.count()
            + ": fixed; they tell packwright which model a solution file is for");
  }

  /** The bits of the largest sum of the absolute numbers in the objective or in one constraint. */
  private int integerSize() {
    BigInteger objective = BigInteger.ZERO;
    // A bit of the fingerprint that is fixed to 1 comes to 2.
    BigInteger largest = BigInteger.TWO;
    for (int variable = 0; variable < model.variableCount(); variable++) {
      objective = objective.add(absoluteSum(variable, model.objective(variable)));
      if (needsRange(variable)) {
        largest =
            largest.max(
                absoluteSum(variable, 1)
                    .add(BigInteger.valueOf(model.upper(variable) - model.lower(variable))));
      }
    }
    for (int row = 0; row < model.rowCount(); row++) {
      BigInteger sum = rightSide(row).abs().add(isEmpty(row) ? BigInteger.ONE : BigInteger.ZERO);
      for (int term = model.start(row); term < model.end(row); term++) {
        sum = sum.add(absoluteSum(model.variable(term), model.coefficient(term)));
      }
      largest = largest.max(sum);
    }
    return largest.max(objective).bitLength();
  }

  /** The sum of the absolute coefficients that a term gives its variable's bits. */
  private BigInteger absoluteSum(int variable, long coefficient) {
    BigInteger size = BigInteger.valueOf(coefficient).abs();
    return size.shiftLeft(layout.bits(variable)).subtract(size);
  }

  private String describe(int variable) {
    String first = "x" + layout.first(variable);
    String bits =
        layout.bits(variable) == 1
            ? first
            : first
                + " to x"
                + (layout.first(variable) + layout.bits(variable) - 1)
                + " (binary, lowest bit first)";
    return model.lower(variable) == 0 ? bits : bits + " plus " + model.lower(variable);
  }

  private void objective() throws IOException {
    out.write("min: ");
    for (int variable = 0; variable < model.variableCount(); variable++) {
      term(
          variable,
          model.sense() == Sense.MAXIMISE ? -model.objective(variable) : model.objective(variable));
    }
    if (IntStream.range(0, model.variableCount())
        .allMatch(variable -> model.objective(variable) == 0)) {
      // The format has no empty sum. The fingerprint is never all ones, so one of its bits is 0.
      out.write(
          "+1 x"
              + (layout.firstOfFingerprint() + Integer.numberOfTrailingZeros(~fingerprint))
              + " ");
    }
    out.write(";\n");
  }

  private void rows() throws IOException {
    for (int row = 0; row < model.rowCount(); row++) {
      for (int term = model.start(row); term < model.end(row); term++) {
        term(model.variable(term), sign(row) * model.coefficient(term));
      }
      if (isEmpty(row)) {
        out.write("+1 x" + layout.firstOfFingerprint() + " ");
      }
      out.write((model.relation(row) == Relation.EQUAL ? "= " : ">= ") + rightSide(row) + " ;\n");
    }
  }

  private int sign(int row) {
    return model.relation(row) == Relation.AT_MOST ? -1 : 1;
  }

  private boolean isEmpty(int row) {
    return model.start(row) == model.end(row);
  }

  /** The right side as written: the lower bounds move into it, as does an empty row's filler. */
  private BigInteger rightSide(int row) {
    BigInteger side = BigInteger.valueOf(model.rightSide(row));
    for (int term = model.start(row); term < model.end(row); term++) {
      side =
          side.subtract(
              BigInteger.valueOf(model.coefficient(term))
                  .multiply(BigInteger.valueOf(model.lower(model.variable(term)))));
    }
    return (sign(row) < 0 ? side.negate() : side)
        .add(BigInteger.valueOf(isEmpty(row) ? fingerprint & 1 : 0));
  }

  private boolean needsRange(int variable) {
    return model.upper(variable) - model.lower(variable) != (1L << layout.bits(variable)) - 1;
  }

  private void ranges() throws IOException {
    for (int variable = 0; variable < model.variableCount(); variable++) {
      if (needsRange(variable)) {
        term(variable, -1);
        out.write(">= " + (model.lower(variable) - model.upper(variable)) + " ;\n");
      }
    }
  }

  private void term(int variable, long coefficient) throws IOException {
    for (int bit = 0; bit < layout.bits(variable) && coefficient != 0; bit++) {
      out.write(
          (coefficient > 0 ? "+" : "")
              + (bit == 0
                  ? Long.toString(coefficient)
                  : BigInteger.valueOf(coefficient).shiftLeft(bit).toString())
              + " x"
              + (layout.first(variable) + bit)
              + " ");
    }
  }
}
