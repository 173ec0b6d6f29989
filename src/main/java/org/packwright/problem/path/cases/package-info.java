/** Generated instances of the path problems, and their shrinking. */
@NullMarked
package org.packwright.problem.path.cases;

import org.jspecify.annotations.NullMarked;
