/** The native algorithms for the path problems. */
@NullMarked
package org.packwright.problem.path.algorithm;

import org.jspecify.annotations.NullMarked;
