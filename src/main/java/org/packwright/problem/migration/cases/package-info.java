/** The generator of migrations. */
@Internal
@NullMarked
package org.packwright.problem.migration.cases;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
