/** What the models of choosing items share. */
@NullMarked
package org.packwright.problem.items.model;

import org.jspecify.annotations.NullMarked;
