/** Generated general knapsacks, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.general.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
