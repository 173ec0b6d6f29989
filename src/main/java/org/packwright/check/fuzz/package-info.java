/** Cross-checks generated instances, and shrinks the ones on which a method is at fault. */
@NullMarked
package org.packwright.check.fuzz;

import org.jspecify.annotations.NullMarked;
