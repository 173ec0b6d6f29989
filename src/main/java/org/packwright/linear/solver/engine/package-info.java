/** The calls to each OR-Tools solver, with its precautions. */
@NullMarked
package org.packwright.linear.solver.engine;

import org.jspecify.annotations.NullMarked;
