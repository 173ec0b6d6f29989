/** The integer, Choco and MiniZinc models of the problems with arcs. */
@Internal
@NullMarked
package org.packwright.problem.precedence.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
