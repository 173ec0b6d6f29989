package org.packwright.problem.repacking;

import org.packwright.core.Instance;

/** An instance of one of the repacking problems. */
public interface BinInstance<S> extends Instance<S> {
  Bins bins();
}
