/** What the problems of named bins share: their bins, their items and the rules of one bin. */
@NullMarked
package org.packwright.problem.bins;

import org.jspecify.annotations.NullMarked;
