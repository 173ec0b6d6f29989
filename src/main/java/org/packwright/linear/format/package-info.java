/** The integer model as LP, MPS, OPB and CP-SAT files. */
@Internal
@NullMarked
package org.packwright.linear.format;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
