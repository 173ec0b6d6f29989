/** The native algorithms of bin packing and the multiple knapsack. */
@Internal
@NullMarked
package org.packwright.problem.packing.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
