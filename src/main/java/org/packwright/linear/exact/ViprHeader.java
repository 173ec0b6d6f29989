package org.packwright.linear.exact;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.packwright.core.Sense;
import org.packwright.linear.LinearModel;

/** The sections of a VIPR file that state the model and the claim. */
final class ViprHeader {
  private ViprHeader() {}

  /** With a solution, the claim is that it is optimal; without, that there is none. */
  static void write(LinearModel model, Optional<long[]> solution, ViprWriter.Sink out)
      throws IOException {
    int count = model.variableCount();
    out.put(
        "VER 1.0\nVAR "
            + count
            + "\n"
            + IntStream.range(0, count).mapToObj(model::variableName).collect(joining(" "))
            + "\n");
    out.put(
        "INT "
            + count
            + "\n"
            + IntStream.range(0, count).mapToObj(Integer::toString).collect(joining(" "))
            + "\n");
    out.put(
        "OBJ "
            + (model.sense() == Sense.MAXIMISE ? "max\n" : "min\n")
            + terms(0, count, variable -> variable, model::objective));
    out.put("CON " + (2 * count + model.rowCount()) + " " + 2 * count + "\n");
    for (int variable = 0; variable < count; variable++) {
      String name = model.variableName(variable);
      out.put(
          "lower_"
              + name
              + " G "
              + model.lower(variable)
              + " 1 "
              + variable
              + " 1\nupper_"
              + name
              + " L "
              + model.upper(variable)
              + " 1 "
              + variable
              + " 1\n");
    }
    for (int row = 0; row < model.rowCount(); row++) {
      String sense =
          switch (model.relation(row)) {
            case AT_MOST -> " L ";
            case AT_LEAST -> " G ";
            case EQUAL -> " E ";
          };
      out.put(
          model.rowName(row)
              + sense
              + model.rightSide(row)
              + " "
              + terms(model.start(row), model.end(row), model::variable, model::coefficient));
    }
    if (solution.isEmpty()) {
      out.put("RTP infeas\nSOL 0\n");
    } else {
      long[] values = solution.get();
      BigInteger optimum = ExactSolver.objective(model, values);
      out.put(
          "RTP range "
              + optimum
              + " "
              + optimum
              + "\nSOL 1\nbest "
              + terms(0, count, variable -> variable, variable -> values[variable]));
    }
  }

  private static String terms(
      int from, int to, IntUnaryOperator variable, IntToLongFunction amount) {
    List<String> terms =
        IntStream.range(from, to)
            .filter(at -> amount.applyAsLong(at) != 0)
            .mapToObj(at -> " " + variable.applyAsInt(at) + " " + amount.applyAsLong(at))
            .toList();
    return terms.size() + String.join("", terms) + "\n";
  }
}
