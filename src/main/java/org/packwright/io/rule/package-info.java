/** Limits and conditions as the user types them. */
@Internal
@NullMarked
package org.packwright.io.rule;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
