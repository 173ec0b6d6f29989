/** The native algorithms for the problems with arcs. */
@NullMarked
package org.packwright.problem.precedence.algorithm;

import org.jspecify.annotations.NullMarked;
