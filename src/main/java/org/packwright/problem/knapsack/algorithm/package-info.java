/** The native algorithms for knapsack and subset sum. */
@Internal
@NullMarked
package org.packwright.problem.knapsack.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
