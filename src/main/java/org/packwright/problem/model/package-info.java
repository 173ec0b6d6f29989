/** What the constraint models of all problems are built on. */
@Internal
@NullMarked
package org.packwright.problem.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
