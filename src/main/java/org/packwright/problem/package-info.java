/**
 * What each problem supplies, and the catalogue of problems. Each family has its own subpackage.
 */
@Internal
@NullMarked
package org.packwright.problem;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
