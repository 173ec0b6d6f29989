/** The integer, Choco and MiniZinc models of arithmetic. */
@Internal
@NullMarked
package org.packwright.problem.arithmetic.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
