/** The papers' reductions, each with a brute force for its source problem to check it by. */
@Internal
@NullMarked
package org.packwright.reduction;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
