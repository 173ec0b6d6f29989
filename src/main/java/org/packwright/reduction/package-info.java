/** The papers' reductions, each with a brute force for its source problem to check it by. */
@NullMarked
package org.packwright.reduction;

import org.jspecify.annotations.NullMarked;
