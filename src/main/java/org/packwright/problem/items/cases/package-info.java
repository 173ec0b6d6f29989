/** What the generators of items and graphs share. */
@NullMarked
package org.packwright.problem.items.cases;

import org.jspecify.annotations.NullMarked;
