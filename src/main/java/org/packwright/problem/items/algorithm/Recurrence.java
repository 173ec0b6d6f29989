package org.packwright.problem.items.algorithm;

import java.util.Arrays;
import java.util.function.UnaryOperator;

/**
 * An instance's solutions, as a node of some {@link Choices}.
 *
 * @param decoder turns the parts of a solution into its items, in the order that the problem wants
 */
public record Recurrence(Choices choices, int root, UnaryOperator<int[]> decoder) {
  /** For solutions that are sets of items. */
  public static Recurrence ofSets(Choices choices, int root) {
    return new Recurrence(
        choices,
        root,
        parts -> {
          Arrays.sort(parts);
          return parts;
        });
  }
}
