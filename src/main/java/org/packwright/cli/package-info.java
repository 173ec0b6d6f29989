/** The command line: one class for each command, and the options that they share. */
@Internal
@NullMarked
package org.packwright.cli;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
