package org.packwright.problem.repacking;

import java.util.List;

/** A solution of {@code repacking}. */
public record Plan(List<Move> moves) {
  public Plan {
    moves = List.copyOf(moves);
  }
}
