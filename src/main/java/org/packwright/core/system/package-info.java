/** Threads, processes, memory and temporary files. */
@NullMarked
package org.packwright.core.system;

import org.jspecify.annotations.NullMarked;
