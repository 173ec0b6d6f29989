/** Reading and writing files: JSON, benchmark formats and solutions. */
@NullMarked
package org.packwright.io;

import org.jspecify.annotations.NullMarked;
