/** The formats of the public benchmark collections. */
@Internal
@NullMarked
package org.packwright.io.benchmark;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
