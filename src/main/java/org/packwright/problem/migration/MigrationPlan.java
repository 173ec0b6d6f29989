package org.packwright.problem.migration;

import java.util.List;

/** A solution of {@code migration}. */
public record MigrationPlan(List<Relocation> moves) {
  public MigrationPlan {
    moves = List.copyOf(moves);
  }
}
