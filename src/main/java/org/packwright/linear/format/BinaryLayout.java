package org.packwright.linear.format;

import org.packwright.linear.LinearModel;

/**
 * How OPB's variables x1, x2, … encode a model's: each is its lower bound plus a binary number. The
 * fingerprint's bits come last.
 */
public final class BinaryLayout {
  private final int[] firsts;

  public BinaryLayout(LinearModel model) {
    firsts = new int[model.variableCount() + 1];
    firsts[0] = 1;
    for (int variable = 0; variable < model.variableCount(); variable++) {
      firsts[variable + 1] =
          firsts[variable]
              + Math.max(
                  1,
                  Long.SIZE
                      - Long.numberOfLeadingZeros(model.upper(variable) - model.lower(variable)));
    }
  }

  /** The OPB number of the variable's lowest bit. */
  public int first(int variable) {
    return firsts[variable];
  }

  public int bits(int variable) {
    return firsts[variable + 1] - firsts[variable];
  }

  public int firstOfFingerprint() {
    return firsts[firsts.length - 1];
  }

  public int count() {
    return firstOfFingerprint() - 1 + Fingerprint.BITS;
  }
}
