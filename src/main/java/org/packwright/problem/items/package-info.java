/** What the problems of choosing items share: items, ids, links between them, and selections. */
@NullMarked
package org.packwright.problem.items;

import org.jspecify.annotations.NullMarked;
