/** Reads the problems of named bins from tables. */
@Internal
@NullMarked
package org.packwright.io.table.bins;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
