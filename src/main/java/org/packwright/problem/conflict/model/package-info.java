/** The integer, Choco and MiniZinc models of the conflict knapsack. */
@Internal
@NullMarked
package org.packwright.problem.conflict.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
