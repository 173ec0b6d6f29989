/** Results as self-contained pages. */
@Internal
@NullMarked
package org.packwright.report.html;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
