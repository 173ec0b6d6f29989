/** The library's front door, {@link org.packwright.Packwright}. */
@NullMarked
package org.packwright;

import org.jspecify.annotations.NullMarked;
