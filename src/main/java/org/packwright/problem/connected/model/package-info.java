/** The integer, Choco and MiniZinc models of the connected knapsack. */
@Internal
@NullMarked
package org.packwright.problem.connected.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
