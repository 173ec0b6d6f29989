/** The native algorithms for the conflict knapsack. */
@Internal
@NullMarked
package org.packwright.problem.conflict.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
