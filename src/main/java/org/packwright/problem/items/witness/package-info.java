/** What the JGraphT methods share. */
@NullMarked
package org.packwright.problem.items.witness;

import org.jspecify.annotations.NullMarked;
