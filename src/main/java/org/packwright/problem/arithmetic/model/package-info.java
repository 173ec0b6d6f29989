/** The integer, Choco and MiniZinc models of arithmetic. */
@NullMarked
package org.packwright.problem.arithmetic.model;

import org.jspecify.annotations.NullMarked;
