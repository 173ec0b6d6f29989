/** JGraphT's algorithms as a third witness for the problems with arcs. */
@Internal
@NullMarked
package org.packwright.problem.precedence.witness;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
