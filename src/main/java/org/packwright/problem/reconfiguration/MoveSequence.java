package org.packwright.problem.reconfiguration;

import java.util.List;
import org.packwright.problem.items.ItemId;

/** A solution of a reconfiguration problem. */
public record MoveSequence(List<Change> moves) {
  public MoveSequence {
    moves = List.copyOf(moves);
  }

  /** Adds or removes one item. */
  public record Change(ItemId item, boolean adds) {
    public static Change add(ItemId item) {
      return new Change(item, true);
    }

    public static Change remove(ItemId item) {
      return new Change(item, false);
    }

    String verb() {
      return adds ? "add" : "remove";
    }
  }
}
