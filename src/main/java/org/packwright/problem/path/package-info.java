/**
 * The knapsack problems whose items must form a path, or a shortest path (Dey, Kolay and Singh).
 */
@NullMarked
package org.packwright.problem.path;

import org.jspecify.annotations.NullMarked;
