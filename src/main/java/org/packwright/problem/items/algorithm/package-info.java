/** What the native algorithms on items share: brute force, and dynamic programs on Pareto lists. */
@NullMarked
package org.packwright.problem.items.algorithm;

import org.jspecify.annotations.NullMarked;
