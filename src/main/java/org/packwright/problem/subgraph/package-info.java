/**
 * Pareto dynamic programs on graphs: their recurrences, the bounded sweep, the walk over a tree
 * decomposition, and value scaling.
 */
@NullMarked
package org.packwright.problem.subgraph;

import org.jspecify.annotations.NullMarked;
