/** Moving items among named bins, one at a time. */
@NullMarked
package org.packwright.problem.migration;

import org.jspecify.annotations.NullMarked;
