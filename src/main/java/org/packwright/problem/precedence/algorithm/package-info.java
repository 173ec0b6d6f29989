/** The native algorithms for the problems with arcs. */
@Internal
@NullMarked
package org.packwright.problem.precedence.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
