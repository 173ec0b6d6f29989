/** Generated instances of repacking, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.repacking.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
