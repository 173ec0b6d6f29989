package org.packwright.linear.format;

import java.util.HexFormat;
import org.packwright.core.Sense;
import org.packwright.linear.LinearModel;

/**
 * A digest of a model. Each export carries it in a variable that the solver must echo, so a
 * solution file shows which model it belongs to with no side file.
 */
public record Fingerprint(long digest) {
  public static final String PREFIX = "model_";

  /** The name of the row that holds the marker variable. */
  public static final String ROW = "identity";

  public static final int BITS = 16;

  public static Fingerprint of(LinearModel model) {
    long digest = mix(model.variableCount(), model.sense() == Sense.MAXIMISE ? 1 : 0);
    for (int variable = 0; variable < model.variableCount(); variable++) {
      digest =
          mix(
              mix(mix(digest, model.lower(variable)), model.upper(variable)),
              model.objective(variable));
    }
    for (int row = 0; row < model.rowCount(); row++) {
      for (int term = model.start(row); term < model.end(row); term++) {
        digest = mix(mix(digest, model.variable(term)), model.coefficient(term));
      }
      digest = mix(mix(digest, model.relation(row).symbol().hashCode()), model.rightSide(row));
    }
    return new Fingerprint(digest);
  }

  public static Fingerprint of(String text) {
    return new Fingerprint(text.chars().asLongStream().reduce(0, Fingerprint::mix));
  }

  private static long mix(long digest, long number) {
    long mixed = (digest + 1 + number) * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L + digest;
  }

  /** The name of the marker variable, which is fixed to 1. */
  public String variable() {
    return PREFIX + HexFormat.of().toHexDigits((int) (digest >>> 32));
  }

  /** The digest as a small positive number, for formats whose solution files have no names. */
  public int number() {
    return (int) (digest >>> (Long.SIZE - BITS)) % ((1 << BITS) - 2) + 1;
  }
}
