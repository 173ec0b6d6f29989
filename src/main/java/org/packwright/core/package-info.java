/** Problems, methods, outcomes and limits. Nothing here knows a solver or a file format. */
@NullMarked
package org.packwright.core;

import org.jspecify.annotations.NullMarked;
