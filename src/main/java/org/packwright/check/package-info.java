/** The judgement on runs: faults and verdicts. Nothing here runs a method. */
@NullMarked
package org.packwright.check;

import org.jspecify.annotations.NullMarked;
