package org.packwright.core;

/** Unwinds a search that must end. Its best solution and bound are in its {@link Search}. */
public final class LimitReached extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String reason;

  public LimitReached(String reason) {
    super(reason, null, false, false);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
