package org.packwright.problem.items;

import org.packwright.core.Header;

/** Makes an instance that has items and a graph on them. */
public interface LinkedMaker<I> {
  I make(Header header, Items items, Links links);
}
