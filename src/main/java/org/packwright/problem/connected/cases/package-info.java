/** Generated instances of the connected knapsack, and their shrinking. */
@Internal
@NullMarked
package org.packwright.problem.connected.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
