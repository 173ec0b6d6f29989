package org.packwright.problem.packing.algorithm;

/** A number of bins that are filled alike. */
record Filling(Layout layout, long times) {}
