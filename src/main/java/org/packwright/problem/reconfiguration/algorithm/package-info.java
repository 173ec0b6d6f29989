/** The native algorithms for reconfiguration. */
@Internal
@NullMarked
package org.packwright.problem.reconfiguration.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
