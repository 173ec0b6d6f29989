/** Checks proofs in the VIPR format. It knows nothing of the search that wrote them. */
@Internal
@NullMarked
package org.packwright.linear.proof;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
