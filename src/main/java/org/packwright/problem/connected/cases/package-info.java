/** Generated instances of the connected knapsack, and their shrinking. */
@NullMarked
package org.packwright.problem.connected.cases;

import org.jspecify.annotations.NullMarked;
