/** The native algorithms for repacking. */
@NullMarked
package org.packwright.problem.repacking.algorithm;

import org.jspecify.annotations.NullMarked;
