/** Generated instances of the problems with arcs, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.precedence.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
