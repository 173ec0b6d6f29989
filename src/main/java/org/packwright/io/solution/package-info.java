/** Solutions, in the forms that people and programs write. */
@NullMarked
package org.packwright.io.solution;

import org.jspecify.annotations.NullMarked;
