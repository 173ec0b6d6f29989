/** What the JGraphT methods share. */
@Internal
@NullMarked
package org.packwright.problem.items.witness;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
