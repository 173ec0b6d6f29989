/** The native algorithms for arithmetic. */
@Internal
@NullMarked
package org.packwright.problem.arithmetic.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
