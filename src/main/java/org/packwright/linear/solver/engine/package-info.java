/** The calls to each OR-Tools solver, with its precautions. */
@Internal
@NullMarked
package org.packwright.linear.solver.engine;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
