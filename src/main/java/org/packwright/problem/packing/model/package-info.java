/** The models of bin packing and the multiple knapsack. */
@Internal
@NullMarked
package org.packwright.problem.packing.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
