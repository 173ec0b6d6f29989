/** What the native algorithms on items share: brute force, and dynamic programs on Pareto lists. */
@Internal
@NullMarked
package org.packwright.problem.items.algorithm;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
