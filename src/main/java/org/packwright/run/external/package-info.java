/** Outside solvers and users' own programs. */
@NullMarked
package org.packwright.run.external;

import org.jspecify.annotations.NullMarked;
