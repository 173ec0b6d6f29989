/** JSON, read and written exactly. */
@Internal
@NullMarked
package org.packwright.io.json;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
