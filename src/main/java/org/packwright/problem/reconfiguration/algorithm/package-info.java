/** The native algorithms for reconfiguration. */
@NullMarked
package org.packwright.problem.reconfiguration.algorithm;

import org.jspecify.annotations.NullMarked;
