/** The native algorithms for arithmetic. */
@NullMarked
package org.packwright.problem.arithmetic.algorithm;

import org.jspecify.annotations.NullMarked;
