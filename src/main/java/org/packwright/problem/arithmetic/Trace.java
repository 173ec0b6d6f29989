package org.packwright.problem.arithmetic;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The steps so far, shared with the other computations that begin the same way. */
final class Trace {
  private final Computation.Fold last;
  private final @Nullable Trace before;

  Trace(Computation.Fold last, @Nullable Trace before) {
    this.last = last;
    this.before = before;
  }

  Computation computation() {
    Deque<Computation.Fold> steps = new ArrayDeque<>();
    for (Trace at = this; at != null; at = at.before) {
      steps.push(at.last);
    }
    return new Computation(List.copyOf(steps));
  }
}
