/** The integer, Choco and MiniZinc models of the connected knapsack. */
@NullMarked
package org.packwright.problem.connected.model;

import org.jspecify.annotations.NullMarked;
