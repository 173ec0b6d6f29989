/** The integer, Choco and MiniZinc models of repacking. */
@NullMarked
package org.packwright.problem.repacking.model;

import org.jspecify.annotations.NullMarked;
