/** The integer, Choco and MiniZinc models of repacking. */
@Internal
@NullMarked
package org.packwright.problem.repacking.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
