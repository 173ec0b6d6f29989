/**
 * Choosing items that need other items: the precedence knapsack and the digraph subset-sum
 * problems.
 */
@NullMarked
package org.packwright.problem.precedence;

import org.jspecify.annotations.NullMarked;
