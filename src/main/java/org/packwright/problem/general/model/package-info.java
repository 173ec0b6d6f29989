/** The integer, Choco and MiniZinc models of the general knapsack. */
@Internal
@NullMarked
package org.packwright.problem.general.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
