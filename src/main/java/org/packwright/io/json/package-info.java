/** JSON, read and written exactly. */
@NullMarked
package org.packwright.io.json;

import org.jspecify.annotations.NullMarked;
