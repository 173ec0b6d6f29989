/** JGraphT's algorithms as a third witness for the path problems. */
@Internal
@NullMarked
package org.packwright.problem.path.witness;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
