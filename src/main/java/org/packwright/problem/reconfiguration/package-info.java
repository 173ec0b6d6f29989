/** Changing one packing into another, an item at a time (Ito and Demaine). */
@NullMarked
package org.packwright.problem.reconfiguration;

import org.jspecify.annotations.NullMarked;
