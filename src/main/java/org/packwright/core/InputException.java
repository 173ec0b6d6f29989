package org.packwright.core;

/** Bad input or usage. The message gives the place, the offending value and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  public static InputException atLine(int line, String message) {
    return new InputException(line == 0 ? message : "line " + line + ": " + message);
  }

  /** The same error, placed in a file. */
  public InputException in(String file) {
    return new InputException(Text.printable(file) + ": " + getMessage(), this);
  }
}
