package org.packwright.problem.arithmetic.algorithm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.packwright.problem.arithmetic.Computation;

/** The steps so far, shared with the other computations that begin the same way. */
final class StepChain {
  private final Computation.Fold last;
  private final @Nullable StepChain before;

  StepChain(Computation.Fold last, @Nullable StepChain before) {
    this.last = last;
    this.before = before;
  }

  Computation computation() {
    Deque<Computation.Fold> steps = new ArrayDeque<>();
    for (StepChain at = this; at != null; at = at.before) {
      steps.push(at.last);
    }
    return new Computation(List.copyOf(steps));
  }
}
