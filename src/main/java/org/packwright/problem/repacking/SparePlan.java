package org.packwright.problem.repacking;

import java.util.List;

/** A solution of {@code spare-bin-repacking}. The spare bins are numbered after the source's. */
public record SparePlan(int spareBins, List<Move> moves) {
  public SparePlan {
    moves = List.copyOf(moves);
  }
}
