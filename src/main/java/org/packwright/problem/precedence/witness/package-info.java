/** JGraphT's algorithms as a third witness for the problems with arcs. */
@NullMarked
package org.packwright.problem.precedence.witness;

import org.jspecify.annotations.NullMarked;
