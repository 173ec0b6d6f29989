/** Results as text and as JSON. */
@NullMarked
package org.packwright.report;

import org.jspecify.annotations.NullMarked;
