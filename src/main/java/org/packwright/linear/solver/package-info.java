/**
 * Runs integer models on OR-Tools, in a worker process. There a solver can print, overrun or crash
 * without harm.
 */
@Internal
@NullMarked
package org.packwright.linear.solver;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
