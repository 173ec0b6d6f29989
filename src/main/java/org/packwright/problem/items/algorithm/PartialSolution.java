package org.packwright.problem.items.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A partial solution, as numbers joined in a tree that many solutions share. */
public final class PartialSolution {
  public static final PartialSolution NONE = new PartialSolution(-1, null, null);

  /** How many numbers it has. */
  final int size;

  private final int number;
  private final @Nullable PartialSolution first;
  private final @Nullable PartialSolution second;

  private PartialSolution(
      int number, @Nullable PartialSolution first, @Nullable PartialSolution second) {
    this.number = number;
    this.first = first;
    this.second = second;
    size =
        (number < 0 ? 0 : 1)
            + (first == null ? 0 : first.size)
            + (second == null ? 0 : second.size);
  }

  /** This, then a number that is not negative. */
  public PartialSolution then(int next) {
    return new PartialSolution(next, isNone() ? null : this, null);
  }

  /** This, then the other. */
  public PartialSolution then(PartialSolution other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    return other.first == null ? then(other.number) : new PartialSolution(-1, this, other);
  }

  private boolean isNone() {
    return number < 0 && first == null;
  }

  /** The numbers in order. */
  public int[] numbers() {
    IntArrayList backwards = new IntArrayList();
    for (Deque<PartialSolution> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      PartialSolution next = open.pop();
      if (next.number >= 0) {
        backwards.add(next.number);
      }
      if (next.first != null) {
        open.push(next.first);
      }
      if (next.second != null) {
        open.push(next.second);
      }
    }
    return IntArrays.reverse(backwards.toIntArray());
  }
}
