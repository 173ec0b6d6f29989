/** The one engine that gives a table's columns their roles, whatever the problem. */
@Internal
@NullMarked
package org.packwright.io.table.role;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
