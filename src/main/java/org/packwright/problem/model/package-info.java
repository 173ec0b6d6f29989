/** What the constraint models of all problems are built on. */
@NullMarked
package org.packwright.problem.model;

import org.jspecify.annotations.NullMarked;
