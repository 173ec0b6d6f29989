/** The solution files of outside solvers. */
@NullMarked
package org.packwright.linear.solution;

import org.jspecify.annotations.NullMarked;
