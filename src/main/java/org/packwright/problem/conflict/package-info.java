/** The knapsack problem with pairs of items that exclude each other. */
@NullMarked
package org.packwright.problem.conflict;

import org.jspecify.annotations.NullMarked;
