/** Models for outside solvers, and those solvers' answers. */
@NullMarked
package org.packwright.io.export;

import org.jspecify.annotations.NullMarked;
