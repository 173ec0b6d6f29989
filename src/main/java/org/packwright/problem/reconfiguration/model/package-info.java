/** The integer, Choco and MiniZinc models of reconfiguration. */
@NullMarked
package org.packwright.problem.reconfiguration.model;

import org.jspecify.annotations.NullMarked;
