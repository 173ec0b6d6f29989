/** What the generators of items and graphs share. */
@Internal
@NullMarked
package org.packwright.problem.items.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
