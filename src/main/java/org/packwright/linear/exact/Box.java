package org.packwright.linear.exact;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.linear.LinearModel;

/**
 * The variables' bounds, each with the inequality that states it and the bounds before it. Time
 * counts the changes.
 */
final class Box {
  /** One end of a variable's range. */
  record End(
      int variable, int direction, long value, int time, Inequality fact, @Nullable End previous) {}

  final long[] lower;
  final long[] upper;

  /** A variable beyond the model's, which the search may define as a sum of others. */
  final int spare;

  private final End[] lowerEnds;
  private final End[] upperEnds;
  private final List<End> trail = new ArrayList<>();

  Box(LinearModel model) {
    spare = model.variableCount();
    lower = new long[spare + 1];
    upper = new long[spare + 1];
    lowerEnds = new End[spare + 1];
    upperEnds = new End[spare + 1];
    for (int variable = 0; variable < spare; variable++) {
      start(
          variable,
          -1,
          model.lower(variable),
          Inequality.bound(variable, -1, model.lower(variable)).stated(2 * variable, -1));
      start(
          variable,
          1,
          model.upper(variable),
          Inequality.bound(variable, 1, model.upper(variable)).stated(2 * variable + 1, 1));
    }
  }

  /** Sets an end that has held all along. */
  void start(int variable, int direction, long value, Inequality fact) {
    put(new End(variable, direction, value, 0, fact, null));
  }

  private void put(End end) {
    (end.direction() > 0 ? upper : lower)[end.variable()] = end.value();
    (end.direction() > 0 ? upperEnds : lowerEnds)[end.variable()] = end;
  }

  int time() {
    return trail.size();
  }

  /** The variable whose bound was changed after this time. */
  int changedAfter(int time) {
    return trail.get(time).variable();
  }

  void narrow(int variable, int direction, long value, Inequality fact) {
    End end =
        new End(variable, direction, value, time() + 1, fact, end(variable, direction, time()));
    trail.add(end);
    put(end);
  }

  void undo(int time) {
    while (trail.size() > time) {
      put(requireNonNull(trail.remove(trail.size() - 1).previous()));
    }
  }

  /** The upper end, or with the direction −1 the lower one, as it was at a time. */
  End end(int variable, int direction, int time) {
    End end = (direction > 0 ? upperEnds : lowerEnds)[variable];
    while (end.time() > time) {
      end = requireNonNull(end.previous());
    }
    return end;
  }

  boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  /** Upper less lower bound, or the largest long if that is more. */
  long width(int variable) {
    long width = upper[variable] - lower[variable];
    return width < 0 ? Long.MAX_VALUE : width;
  }

  /** The value at which a term with an amount of this sign is least. */
  long least(int variable, int signOfAmount) {
    return signOfAmount > 0 ? lower[variable] : upper[variable];
  }
}
