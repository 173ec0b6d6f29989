package org.packwright.problem.subgraph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A partial solution, as numbers joined in a tree that many solutions share. */
public final class Witness {
  public static final Witness NONE = new Witness(-1, null, null);

  private final int number;
  private final @Nullable Witness first;
  private final @Nullable Witness second;

  private Witness(int number, @Nullable Witness first, @Nullable Witness second) {
    this.number = number;
    this.first = first;
    this.second = second;
  }

  /** This, then a number that is not negative. */
  public Witness then(int next) {
    return new Witness(next, isNone() ? null : this, null);
  }

  /** This, then the other. */
  public Witness then(Witness other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    return other.first == null ? then(other.number) : new Witness(-1, this, other);
  }

  private boolean isNone() {
    return number < 0 && first == null;
  }

  /** The numbers in order. */
  public int[] numbers() {
    IntArrayList backwards = new IntArrayList();
    for (Deque<Witness> open = new ArrayDeque<>(List.of(this)); !open.isEmpty(); ) {
      Witness next = open.pop();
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
