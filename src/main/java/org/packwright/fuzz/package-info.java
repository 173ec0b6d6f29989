/** Generated cases, their shrinking, and the journals of long runs. */
@NullMarked
package org.packwright.fuzz;

import org.jspecify.annotations.NullMarked;
