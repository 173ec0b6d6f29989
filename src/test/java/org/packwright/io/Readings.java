package org.packwright.io;

import java.util.List;

/** Lets the tests of the readers' packages start a reading and see its warnings. */
public final class Readings {
  private Readings() {}

  public static Reading of(ReadOptions options) {
    return new Reading(options);
  }

  public static List<String> warnings(Reading reading) {
    return reading.warnings();
  }
}
