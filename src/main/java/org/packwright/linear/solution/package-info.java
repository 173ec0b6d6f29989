/** The solution files of outside solvers. */
@Internal
@NullMarked
package org.packwright.linear.solution;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
