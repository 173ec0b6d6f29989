/** The 0-1 knapsack and subset-sum problems. */
@NullMarked
package org.packwright.problem.knapsack;

import org.jspecify.annotations.NullMarked;
