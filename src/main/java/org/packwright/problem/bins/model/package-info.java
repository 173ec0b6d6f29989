/** What the models of the problems of named bins share. */
@Internal
@NullMarked
package org.packwright.problem.bins.model;

import org.jspecify.annotations.NullMarked;
import org.packwright.core.Internal;
