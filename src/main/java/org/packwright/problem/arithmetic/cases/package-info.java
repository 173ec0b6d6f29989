/** Generated instances of arithmetic, and their shrinking. */
@NullMarked
package org.packwright.problem.arithmetic.cases;

import org.jspecify.annotations.NullMarked;
