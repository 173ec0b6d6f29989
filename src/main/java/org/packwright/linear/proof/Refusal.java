package org.packwright.linear.proof;

/** The reason why a file is no proof, with its line. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refusal(int line, String reason) {
    super("line " + line + ": " + reason, null, false, false);
  }
}
