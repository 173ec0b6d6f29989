/** Solutions, in the forms that people and programs write. */
@Internal
@NullMarked
package org.packwright.io.solution;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
