/** What the generators of all problems are built on. */
@Internal
@NullMarked
package org.packwright.problem.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
