/** Models for outside solvers, and those solvers' answers. */
@Internal
@NullMarked
package org.packwright.io.export;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
