/** The native algorithms for the connected knapsack. */
@NullMarked
package org.packwright.problem.connected.algorithm;

import org.jspecify.annotations.NullMarked;
