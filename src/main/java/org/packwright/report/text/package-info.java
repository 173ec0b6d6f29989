/** Results as lines of text. */
@Internal
@NullMarked
package org.packwright.report.text;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
