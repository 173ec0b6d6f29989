/** The generators of bin packing and the multiple knapsack. */
@Internal
@NullMarked
package org.packwright.problem.packing.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
