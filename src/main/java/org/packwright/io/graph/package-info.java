/** Graphs from a second file: tables of links, DOT and GraphML. */
@Internal
@NullMarked
package org.packwright.io.graph;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
