/** Runs other programs: outside solvers on exported models, and users' own algorithms. */
@NullMarked
package org.packwright.check.external;

import org.jspecify.annotations.NullMarked;
