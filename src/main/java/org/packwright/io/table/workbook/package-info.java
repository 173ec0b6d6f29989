/** Reads .xlsx workbooks as rows of what their cells show. */
@Internal
@NullMarked
package org.packwright.io.table.workbook;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
