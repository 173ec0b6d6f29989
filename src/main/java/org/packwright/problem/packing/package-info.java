/** Placing items in named bins: bin packing and the multiple knapsack. */
@NullMarked
package org.packwright.problem.packing;

import org.jspecify.annotations.NullMarked;
