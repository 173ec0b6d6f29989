/** Generated instances of repacking, and their shrinking. */
@NullMarked
package org.packwright.problem.repacking.cases;

import org.jspecify.annotations.NullMarked;
