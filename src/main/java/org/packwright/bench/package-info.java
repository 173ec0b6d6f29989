/** Timing methods, and the suite with its targets. */
@NullMarked
package org.packwright.bench;

import org.jspecify.annotations.NullMarked;
