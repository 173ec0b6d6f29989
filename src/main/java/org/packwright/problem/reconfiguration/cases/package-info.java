/** Generated instances of reconfiguration, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.reconfiguration.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
