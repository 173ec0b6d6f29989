/** JGraphT's algorithms as a third witness for the conflict knapsack. */
@Internal
@NullMarked
package org.packwright.problem.conflict.witness;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
