package org.packwright.problem.conflict.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.packwright.core.Search;
import org.packwright.problem.items.Selection;

/** The best solution that any thread has found. */
final class BestSet {
  private final Search<Selection> search;
  private final AtomicLong value = new AtomicLong();

  BestSet(Search<Selection> search) {
    this.search = search;
  }

  long value() {
    return value.get();
  }

  /** Reports these items of the graph, whose value this is. */
  void offer(ConflictGraph graph, IntArrayList chosen, long itsValue) {
    graph.offer(search, chosen);
    value.accumulateAndGet(itsValue, Math::max);
  }
}
