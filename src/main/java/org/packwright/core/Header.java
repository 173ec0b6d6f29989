package org.packwright.core;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * What an instance carries besides its problem's data.
 *
 * @param roundedTo the number of decimals, if reading rounded any number to them
 */
public record Header(Optional<String> name, Optional<String> comment, OptionalInt roundedTo) {
  public static final Header NONE =
      new Header(Optional.empty(), Optional.empty(), OptionalInt.empty());

  public static Header of(String name, String comment) {
    return new Header(Optional.of(name), Optional.of(comment), OptionalInt.empty());
  }
}
