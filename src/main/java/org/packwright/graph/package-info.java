/** Graphs in primitive arrays for hot loops, and the graph algorithms that JGraphT lacks. */
@NullMarked
package org.packwright.graph;

import org.jspecify.annotations.NullMarked;
