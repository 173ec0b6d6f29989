/** JGraphT's algorithms as a third witness for the conflict knapsack. */
@NullMarked
package org.packwright.problem.conflict.witness;

import org.jspecify.annotations.NullMarked;
