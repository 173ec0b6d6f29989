/** Choosing and running methods within their limits. */
@Internal
@NullMarked
package org.packwright.run;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
