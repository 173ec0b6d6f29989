/** Choosing and running methods within their limits. */
@NullMarked
package org.packwright.run;

import org.jspecify.annotations.NullMarked;
