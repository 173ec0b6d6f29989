/** Runs methods within their limits, and holds their answers against each other. */
@NullMarked
package org.packwright.check;

import org.jspecify.annotations.NullMarked;
