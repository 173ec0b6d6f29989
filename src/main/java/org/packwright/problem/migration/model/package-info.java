/** The models of migration. */
@Internal
@NullMarked
package org.packwright.problem.migration.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
