package org.packwright.problem.reconfiguration.algorithm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.packwright.graph.Adjacency;
import org.packwright.graph.BestFirst;
import org.packwright.problem.items.Items;
import org.packwright.problem.reconfiguration.Reconfiguration;

/**
 * The packings of an instance in which each removal must be followed by an addition, as in token
 * jumping. A step is both, so the many packings between them are never stored. Its label holds the
 * removed item in the upper half, and the added one in the lower.
 */
final class TokenSpace implements BestFirst.Space {
  private static final int MAX_ITEMS = 8192;

  private final PackingSpace packings;
  private final long[][] rivals;
  private final long[] rivalled;
  private final long[] rivalledTwice;
  private final long[] useful;

  TokenSpace(Reconfiguration instance, PackingSpace packings) {
    this.packings = packings;
    int size = instance.items().size();
    int words = packings.goal.length;
    Adjacency conflicts = instance.conflicts().adjacency(size).undirected();
    rivals =
        IntStream.range(0, size)
            .mapToObj(item -> row(conflicts.neighbours(item), words))
            .toArray(long[][]::new);
    useful = row(IntStream.range(0, size), words);
    rivalled = new long[words];
    rivalledTwice = new long[words];
    BitSet ends = Reconfiguration.set(instance.start());
    ends.or(Reconfiguration.set(instance.goal()));
    for (int item = ends.nextClearBit(0); item < size; item = ends.nextClearBit(item + 1)) {
      int dropped = item;
      if (conflicts.neighbours(item).anyMatch(rival -> standsIn(rival, dropped))) {
        useful[item >> 6] &= ~(1L << item);
      }
    }
  }

  /**
   * Whether a rival of the item is useful, and has no useful rival that the item lacks. The two are
   * never held together, so any sequence can take the rival in the item's place.
   */
  private boolean standsIn(int rival, int item) {
    for (int word = 0; word < useful.length; word++) {
      long others = word == item >> 6 ? ~(1L << item) : -1L;
      if ((rivals[rival][word] & ~rivals[item][word] & useful[word] & others) != 0) {
        return false;
      }
    }
    return ((useful[rival >> 6] >>> rival) & 1) != 0;
  }

  private static long[] row(IntStream items, int words) {
    long[] row = new long[words];
    items.forEach(item -> row[item >> 6] |= 1L << item);
    return row;
  }

  /**
   * Whether the items are alike, both ends are full, and the threshold allows just one item less.
   */
  static boolean suits(Reconfiguration instance) {
    Items items = instance.items();
    int tokens = Reconfiguration.set(instance.start()).cardinality();
    return tokens > 0
        && items.size() <= MAX_ITEMS
        && tokens == Reconfiguration.set(instance.goal()).cardinality()
        && IntStream.range(0, items.size())
            .allMatch(
                item ->
                    items.weight(item) == items.weight(0) && items.value(item) == items.value(0))
        && instance.capacity() - (tokens * items.weight(0)) < items.weight(0)
        && (tokens - 1) * items.value(0) >= PackingSpace.floor(instance)
        && (tokens - 2) * items.value(0) < PackingSpace.floor(instance);
  }

  /** The items that a step changes, in order. */
  static IntStream changes(long label) {
    return IntStream.of((int) (label >>> Integer.SIZE), (int) label);
  }

  @Override
  public long[] start() {
    return packings.start();
  }

  @Override
  public boolean isGoal(long[] state) {
    return packings.isGoal(state);
  }

  @Override
  public int estimate(long[] state) {
    return packings.estimate(state);
  }

  @Override
  public void expand(long[] state, BestFirst.Steps steps) {
    Arrays.fill(rivalled, 0);
    Arrays.fill(rivalledTwice, 0);
    for (int at = 0; at < state.length; at++) {
      for (long held = state[at]; held != 0; held &= held - 1) {
        long[] own = rivals[(at << 6) + Long.numberOfTrailingZeros(held)];
        for (int word = 0; word < state.length; word++) {
          rivalledTwice[word] |= rivalled[word] & own[word];
          rivalled[word] |= own[word];
        }
      }
    }
    for (int at = 0; at < state.length; at++) {
      for (long held = state[at]; held != 0; held &= held - 1) {
        jump((at << 6) + Long.numberOfTrailingZeros(held), state, steps);
      }
    }
  }

  /** The token may go to any item that has no held rival but itself. */
  private void jump(int from, long[] state, BestFirst.Steps steps) {
    for (int word = 0; word < state.length; word++) {
      long open =
          useful[word]
              & ~state[word]
              & ~rivalledTwice[word]
              & (rivals[from][word] | ~rivalled[word]);
      for (; open != 0; open &= open - 1) {
        state[from >> 6] ^= 1L << from;
        state[word] ^= Long.lowestOneBit(open);
        steps.add(
            state,
            2,
            ((long) from << Integer.SIZE) | ((word << 6) + Long.numberOfTrailingZeros(open)));
        state[word] ^= Long.lowestOneBit(open);
        state[from >> 6] ^= 1L << from;
      }
    }
  }
}
