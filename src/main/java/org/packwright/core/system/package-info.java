/** Threads, processes, memory and temporary files. */
@Internal
@NullMarked
package org.packwright.core.system;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
