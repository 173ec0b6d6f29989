/** Timing methods, and the suite with its targets. */
@Internal
@NullMarked
package org.packwright.bench;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
