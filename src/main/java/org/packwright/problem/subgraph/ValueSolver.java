package org.packwright.problem.subgraph;

import java.util.Optional;

/**
 * An exact algorithm that can be run with other values than the instance's, as the scaling schemes
 * need.
 */
public interface ValueSolver {
  /** The items of a most valuable solution, in its order; empty if there is none. */
  Optional<int[]> solve(long[] values);
}
