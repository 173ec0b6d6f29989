/**
 * Runs integer models on OR-Tools, in a worker process. There a solver can print, overrun or crash
 * without harm.
 */
@NullMarked
package org.packwright.linear.solver;

import org.jspecify.annotations.NullMarked;
