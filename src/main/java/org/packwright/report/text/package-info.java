/** Results as lines of text. */
@NullMarked
package org.packwright.report.text;

import org.jspecify.annotations.NullMarked;
