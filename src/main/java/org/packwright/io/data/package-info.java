/** The data files of modelling languages, whose arrays are read as the columns of a table. */
@Internal
@NullMarked
package org.packwright.io.data;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
