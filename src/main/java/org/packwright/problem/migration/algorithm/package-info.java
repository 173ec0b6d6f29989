/** The native algorithms of migration. */
@Internal
@NullMarked
package org.packwright.problem.migration.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
