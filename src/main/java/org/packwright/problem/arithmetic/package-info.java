/** The largest result under a bound that some numbers and operations can give (Moran). */
@NullMarked
package org.packwright.problem.arithmetic;

import org.jspecify.annotations.NullMarked;
