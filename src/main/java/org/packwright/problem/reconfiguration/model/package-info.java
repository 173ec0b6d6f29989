/** The integer, Choco and MiniZinc models of reconfiguration. */
@Internal
@NullMarked
package org.packwright.problem.reconfiguration.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
