/** Outside solvers and users' own programs. */
@Internal
@NullMarked
package org.packwright.run.external;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
