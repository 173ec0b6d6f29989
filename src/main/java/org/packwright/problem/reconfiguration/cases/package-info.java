/** Generated instances of reconfiguration, and their shrinking. */
@NullMarked
package org.packwright.problem.reconfiguration.cases;

import org.jspecify.annotations.NullMarked;
