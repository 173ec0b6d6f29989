/** The exact integer model, from which every integer solver and every export is fed. */
@Internal
@NullMarked
package org.packwright.linear;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
