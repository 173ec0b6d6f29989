package org.packwright.run.external;

import java.math.BigDecimal;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Outcome;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.io.json.JsonReader;
import org.packwright.io.json.JsonWriter;
import org.packwright.io.solution.ClaimReader;
import org.packwright.problem.Claim;
import org.packwright.problem.Codec;
import org.packwright.problem.ListStyle;
import org.packwright.problem.Task;

/**
 * What a user's program is given for an instance, and what its output means.
 *
 * @param plain whether it reads the plain format rather than JSON
 */
record ProgramText<I extends Instance<S>, S>(Task<I, S> task, boolean plain) {
  /** The comment is left out, since it may hold the answer. */
  String input() {
    Codec<I, S> codec = task.definition().codec();
    return plain
        ? codec.plain(task.instance()).text()
        : JsonWriter.line(
                Data.struct()
                    .with("problem", task.definition().name())
                    .withAll(codec.write(task.instance())))
            + "\n";
  }

  Outcome<S> decision(String output) {
    boolean yes = output.matches("(?i)yes|true|1");
    if (!yes && !output.matches("(?i)no|false|0")) {
      throw new InputException("print yes or no, true or false, or 1 or 0, and nothing else");
    }
    return new Outcome.Decided<>(yes, task.definition().target(task.instance()));
  }

  Claim<S> claim(String printed) {
    String output = PrintedAnswers.last(printed, task.sense());
    Optional<BigDecimal> number = Decimals.parse(output);
    if (number.isPresent()) {
      return new Claim<>(Optional.empty(), number, false);
    }
    if (JsonReader.looksLikeJson(output) || output.equalsIgnoreCase("infeasible")) {
      Claim<S> claim = ClaimReader.read(task, output, "", ListStyle.IDS);
      if (!claim.isEmpty()) {
        return claim.map(
            solution ->
                plain
                    ? task.definition().codec().fromPositions(task.instance(), solution)
                    : solution);
      }
    }
    throw new InputException(
        output.matches("(?i)yes|no|true|false")
            ? "for a program that answers yes or no, give --against-yes-no"
            : "print one number, the word infeasible, or a solution or result as JSON, and nothing"
                + " else");
  }
}
