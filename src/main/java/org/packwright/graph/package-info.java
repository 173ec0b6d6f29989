/** Graphs in primitive arrays for hot loops, and the graph algorithms that JGraphT lacks. */
@Internal
@NullMarked
package org.packwright.graph;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
