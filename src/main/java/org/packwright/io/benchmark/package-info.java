/** The formats of the public benchmark collections. */
@NullMarked
package org.packwright.io.benchmark;

import org.jspecify.annotations.NullMarked;
