/** Generated cases, their shrinking, and the journals of long runs. */
@Internal
@NullMarked
package org.packwright.fuzz;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
