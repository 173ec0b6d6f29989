/** The integer model as LP, MPS, OPB and CP-SAT files. */
@NullMarked
package org.packwright.linear.format;

import org.jspecify.annotations.NullMarked;
