/** Tables as people save them: CSV in any dialect, and Excel workbooks. */
@Internal
@NullMarked
package org.packwright.io.table;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
