/** Generated instances of the path problems, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.path.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
