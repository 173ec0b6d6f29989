/** The knapsack problem whose items must induce a connected graph (Dey, Kolay and Singh). */
@NullMarked
package org.packwright.problem.connected;

import org.jspecify.annotations.NullMarked;
