/**
 * Branch and bound on the integer model in which every step is exact, and can be written down as a
 * proof.
 */
@Internal
@NullMarked
package org.packwright.linear.exact;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
