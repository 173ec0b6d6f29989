package org.packwright.problem.items;

import org.packwright.core.Instance;

/** An instance whose solutions are selections of its items. */
public interface ItemInstance extends Instance<Selection> {
  Items items();
}
