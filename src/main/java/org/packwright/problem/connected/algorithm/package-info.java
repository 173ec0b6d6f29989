/** The native algorithms for the connected knapsack. */
@Internal
@NullMarked
package org.packwright.problem.connected.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
