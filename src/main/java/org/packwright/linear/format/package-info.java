/** Writes integer models for other solvers, and reads those solvers' solution files. */
@NullMarked
package org.packwright.linear.format;

import org.jspecify.annotations.NullMarked;
