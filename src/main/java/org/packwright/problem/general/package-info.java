/** Choosing copies of items under any mix of limits, needs and exclusions. */
@NullMarked
package org.packwright.problem.general;

import org.jspecify.annotations.NullMarked;
