package org.packwright.problem.knapsack.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * The decisions behind each state, without a table of items by states. A state's mark holds its
 * last 32 decisions and the index of its ancestor in an archived layer. Ancestors that no living
 * state descends from are dropped, and as lines of descent soon join, few remain.
 */
final class DecisionHistory {
  private static final int STEPS_PER_LAYER = Integer.SIZE;
  private static final long DECISIONS = 0xFFFF_FFFFL;

  private final IntArrayList steps = new IntArrayList();
  private final List<long[]> layers = new ArrayList<>();
  private long archived;
  private long archivedAfterSweep;

  /** Begins a step on this item, and returns the bit that marks the states that change it. */
  long record(int item) {
    steps.add(item);
    return 1L << ((steps.size() - 1) % STEPS_PER_LAYER);
  }

  boolean isFull() {
    return steps.size() == STEPS_PER_LAYER * (layers.size() + 1);
  }

  long bytes() {
    return Long.BYTES * archived;
  }

  /**
   * Moves the marks, found at {@code offset} in each state, into a layer, and leaves links to them.
   */
  void archive(long[] states, int count, int stride, int offset) {
    long[] layer = new long[count];
    for (int i = 0; i < count; i++) {
      layer[i] = states[stride * i + offset];
      states[stride * i + offset] = (long) i << STEPS_PER_LAYER;
    }
    layers.add(layer);
    archived += count;
    if (archived > 2 * archivedAfterSweep + 2L * count) {
      sweep();
    }
  }

  private void sweep() {
    for (int depth = layers.size() - 1; depth > 0; depth--) {
      long[] children = layers.get(depth);
      long[] parents = layers.get(depth - 1);
      int[] newIndexPlusOne = new int[parents.length];
      LongArrayList living = new LongArrayList();
      for (int i = 0; i < children.length; i++) {
        int parent = (int) (children[i] >>> STEPS_PER_LAYER);
        if (newIndexPlusOne[parent] == 0) {
          living.add(parents[parent]);
          newIndexPlusOne[parent] = living.size();
        }
        children[i] =
            ((newIndexPlusOne[parent] - 1L) << STEPS_PER_LAYER) | (children[i] & DECISIONS);
      }
      archived -= parents.length - living.size();
      layers.set(depth - 1, living.toLongArray());
    }
    archivedAfterSweep = archived;
  }

  /** The items changed on the way to the state with this mark. */
  IntArrayList items(long mark) {
    IntArrayList changed = new IntArrayList();
    for (int depth = layers.size(); depth >= 0; depth--) {
      for (long bits = mark & DECISIONS; bits != 0; bits &= bits - 1) {
        changed.add(steps.getInt(STEPS_PER_LAYER * depth + Long.numberOfTrailingZeros(bits)));
      }
      if (depth > 0) {
        mark = layers.get(depth - 1)[(int) (mark >>> STEPS_PER_LAYER)];
      }
    }
    return changed;
  }
}
