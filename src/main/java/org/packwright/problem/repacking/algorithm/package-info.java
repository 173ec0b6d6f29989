/** The native algorithms for repacking. */
@Internal
@NullMarked
package org.packwright.problem.repacking.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
