/** The native algorithms for knapsack and subset sum. */
@NullMarked
package org.packwright.problem.knapsack.algorithm;

import org.jspecify.annotations.NullMarked;
