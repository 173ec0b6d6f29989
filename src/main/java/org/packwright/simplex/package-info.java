/**
 * Linear programs in floating point. They only steer: whoever uses one checks its conclusions
 * exactly.
 */
@Internal
@NullMarked
package org.packwright.simplex;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
