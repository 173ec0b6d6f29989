package org.packwright.problem.precedence;

import org.packwright.problem.items.ItemInstance;
import org.packwright.problem.items.Links;

/** An instance with a directed graph on its items. */
public interface ArcInstance extends ItemInstance {
  Links arcs();
}
