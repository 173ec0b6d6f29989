/** The native algorithms for the general knapsack. */
@Internal
@NullMarked
package org.packwright.problem.general.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
