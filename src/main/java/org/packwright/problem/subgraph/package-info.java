/**
 * What the connected and path knapsacks share: Pareto lists, the walk over a tree decomposition,
 * and value scaling.
 */
@NullMarked
package org.packwright.problem.subgraph;

import org.jspecify.annotations.NullMarked;
