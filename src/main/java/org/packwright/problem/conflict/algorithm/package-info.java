/** The native algorithms for the conflict knapsack. */
@NullMarked
package org.packwright.problem.conflict.algorithm;

import org.jspecify.annotations.NullMarked;
