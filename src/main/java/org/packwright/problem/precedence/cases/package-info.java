/** Generated instances of the problems with arcs, and their shrinking. */
@NullMarked
package org.packwright.problem.precedence.cases;

import org.jspecify.annotations.NullMarked;
