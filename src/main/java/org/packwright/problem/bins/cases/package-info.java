/** Generates and shrinks the problems of named bins. */
@Internal
@NullMarked
package org.packwright.problem.bins.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
