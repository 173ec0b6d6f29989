/** The integer, Choco and MiniZinc models of the path problems. */
@Internal
@NullMarked
package org.packwright.problem.path.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
