/** The native algorithms for the path problems. */
@Internal
@NullMarked
package org.packwright.problem.path.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
