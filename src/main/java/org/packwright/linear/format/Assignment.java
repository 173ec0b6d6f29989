package org.packwright.linear.format;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.packwright.core.InputException;
import org.packwright.core.Numbers;
import org.packwright.core.Text;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.linear.LinearModel;
import org.packwright.linear.Variables;

/**
 * Collects a solution file's values for a model's variables, and refuses what does not belong to
 * the model.
 */
public final class Assignment {
  private static final BigDecimal TOLERANCE = new BigDecimal("0.0001");

  private final LinearModel model;
  private final Fingerprint fingerprint;
  private final Map<String, Variables> runs = new HashMap<>();
  private final long[] values;

  /** A variable that the file leaves out is 0, as in the sparse formats. */
  public Assignment(LinearModel model) {
    this.model = model;
    fingerprint = Fingerprint.of(model);
    values = new long[model.variableCount()];
    model.variables().forEach(run -> runs.put(run.prefix(), run));
  }

  public static InputException forAnotherModel(String evidence) {
    return new InputException(
        "this solution is for another model: "
            + evidence
            + "; give the instance and the --formulation that were exported");
  }

  public long[] values() {
    return values.clone();
  }

  public void setNamed(Line line, String name, int valueAt) {
    if (name.startsWith(Fingerprint.PREFIX) && !name.equals(fingerprint.variable())) {
      throw forAnotherModel(
          "line "
              + line.number()
              + " has the marker "
              + Text.excerpt(name)
              + ", not "
              + fingerprint.variable());
    }
    int digits = name.length();
    while (digits > 0 && name.charAt(digits - 1) >= '0' && name.charAt(digits - 1) <= '9') {
      digits--;
    }
    Variables run = runs.get(name.substring(0, digits));
    int length = name.length() - digits;
    if (run != null
        && length > 0
        && length < 10
        && Integer.parseInt(name.substring(digits)) < run.count()) {
      set(line, run.at(Integer.parseInt(name.substring(digits))), valueAt);
    } else if (!name.equals(fingerprint.variable())) {
      throw forAnotherModel(
          "line "
              + line.number()
              + " sets "
              + Text.excerpt(name)
              + ", which this one does not have");
    }
  }

  /**
   * Takes a column's number from 0. The marker, which follows the model's own variables, is passed
   * over.
   */
  public void set(Line line, int variable, int valueAt) {
    if (variable < 0 || variable > values.length) {
      throw forAnotherModel("line " + line.number() + " sets a column that this one does not have");
    }
    if (variable < values.length) {
      values[variable] = integer(line, valueAt, model.variableName(variable));
    }
  }

  /** The word as an integer, allowing for a solver's tolerance. */
  public static long integer(Line line, int at, String name) {
    BigDecimal value = Field.root(line.number(at)).number();
    BigDecimal nearest = value.setScale(0, RoundingMode.HALF_UP);
    if (value.subtract(nearest).abs().compareTo(TOLERANCE) > 0) {
      throw line.error(
          name
              + " is "
              + line.word(at)
              + ", a fractional value and not an integer; solve the integer model, not its"
              + " relaxation");
    }
    return Numbers.clamp(nearest.toBigInteger());
  }

  public void requireColumns(long count) {
    if (count != values.length + 1L) {
      throw forAnotherModel(
          "it has " + Text.count(count, "column") + ", not " + Text.grouped(values.length + 1L));
    }
  }

  public void requireFingerprint(long number) {
    if (number != fingerprint.number()) {
      throw forAnotherModel("its marker is " + number + ", not " + fingerprint.number());
    }
  }

  /** Takes the values of an OPB export's variables, by their numbers. */
  public void setBits(BitSet given, BitSet ones) {
    BinaryLayout layout = new BinaryLayout(model);
    if (given.length() - 1 != layout.count()) {
      throw forAnotherModel(
          "it has "
              + Text.count(given.length() - 1L, "variable")
              + ", not "
              + Text.grouped(layout.count()));
    }
    requireFingerprint(binary(ones, layout.firstOfFingerprint(), Fingerprint.BITS));
    for (int variable = 0; variable < values.length; variable++) {
      values[variable] =
          model.lower(variable) + binary(ones, layout.first(variable), layout.bits(variable));
    }
  }

  private static long binary(BitSet ones, int first, int bits) {
    return Arrays.stream(ones.get(first, first + bits).toLongArray()).sum();
  }
}
