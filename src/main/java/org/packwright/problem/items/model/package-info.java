/** What the models of choosing items share. */
@Internal
@NullMarked
package org.packwright.problem.items.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
