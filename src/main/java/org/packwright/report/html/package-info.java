/** Results as self-contained pages. */
@NullMarked
package org.packwright.report.html;

import org.jspecify.annotations.NullMarked;
