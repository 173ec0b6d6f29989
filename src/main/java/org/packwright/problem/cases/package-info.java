/** What the generators of all problems are built on. */
@NullMarked
package org.packwright.problem.cases;

import org.jspecify.annotations.NullMarked;
