package org.packwright.problem.connected.algorithm;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;
import org.packwright.core.Search;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;

/** The best connected set so far. */
final class Incumbent {
  private final Items items;
  private final Search<Selection> search;
  private BitSet chosen = new BitSet();
  private long value;
  private boolean exists;

  Incumbent(ConnectedKnapsack instance, Search<Selection> search) {
    this.search = search;
    items = instance.items();
    value = LongStream.of(items.values()).filter(each -> each < 0).sum() - 1;
    if (instance.required().isEmpty()) {
      consider(new BitSet());
    }
  }

  /** Without a set, it is under the value of any. */
  long value() {
    return value;
  }

  boolean exists() {
    return exists;
  }

  BitSet chosen() {
    return chosen;
  }

  /** Takes a set of items that is known to be a solution. */
  void consider(BitSet set) {
    long total = set.stream().mapToLong(items::value).sum();
    if (total > value) {
      value = total;
      exists = true;
      chosen = (BitSet) set.clone();
      search.offer(items.selectWhere(set::get), items.statedValue(total));
    }
  }

  void consider(List<Subgraph.Group> groups) {
    BitSet set = new BitSet();
    Deque<Subgraph.Group> open = new ArrayDeque<>(groups);
    while (!open.isEmpty()) {
      Subgraph.Group group = open.pop();
      if (group.first() == null || group.second() == null) {
        set.set(group.item());
      } else {
        open.push(group.first());
        open.push(group.second());
      }
    }
    consider(set);
  }
}
