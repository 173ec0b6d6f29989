/**
 * Moving items between bins, one at a time, without overloading any (Kam, Kamali, Miller and
 * Nishimura).
 */
@NullMarked
package org.packwright.problem.repacking;

import org.jspecify.annotations.NullMarked;
