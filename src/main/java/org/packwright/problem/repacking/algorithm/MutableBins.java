package org.packwright.problem.repacking.algorithm;

import java.util.List;
import org.packwright.core.Search;
import org.packwright.problem.repacking.Bin;

/** Numbered bins that a planner changes, and the log of its moves. */
final class MutableBins {
  private static final long BYTES_PER_MOVE = 160;

  final MoveLog log = new MoveLog();

  private final long capacity;
  private final Bin[] bins;
  private final Search<?> search;

  MutableBins(long capacity, List<Bin> start, Search<?> search) {
    this.capacity = capacity;
    this.bins = start.toArray(Bin[]::new);
    this.search = search;
  }

  int size() {
    return bins.length;
  }

  Bin bin(int number) {
    return bins[number];
  }

  long room(int number) {
    return capacity - bins[number].load();
  }

  void move(long size, int from, int to) {
    bins[from] = bins[from].without(size);
    bins[to] = bins[to].with(size);
    log.add(size, from, to);
    if (log.length() % 256 == 0) {
      search.checkpoint();
      search.reserve(BYTES_PER_MOVE * log.length());
    }
  }
}
