/** Generated instances of arithmetic, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.arithmetic.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
