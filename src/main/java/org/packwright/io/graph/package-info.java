/** Graphs from a second file: tables of links, DOT and GraphML. */
@NullMarked
package org.packwright.io.graph;

import org.jspecify.annotations.NullMarked;
