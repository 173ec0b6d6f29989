/** Results as text and as JSON. */
@Internal
@NullMarked
package org.packwright.report;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
