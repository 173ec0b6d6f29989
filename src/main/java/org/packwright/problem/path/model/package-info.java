/** The integer, Choco and MiniZinc models of the path problems. */
@NullMarked
package org.packwright.problem.path.model;

import org.jspecify.annotations.NullMarked;
