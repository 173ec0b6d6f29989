package org.packwright.problem.items;

import org.packwright.core.Header;
import org.packwright.core.Internal;

/** Makes an instance that has items and a graph on them. */
@Internal
public interface LinkedMaker<I> {
  I make(Header header, Items items, Links links);
}
