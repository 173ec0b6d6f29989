/** The integer, Choco and MiniZinc models of the conflict knapsack. */
@NullMarked
package org.packwright.problem.conflict.model;

import org.jspecify.annotations.NullMarked;
