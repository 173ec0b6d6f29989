package org.packwright.problem.items.algorithm;

import java.util.Arrays;
import org.packwright.core.Search;
import org.packwright.problem.items.Items;

/**
 * A dynamic program's recurrence, written down once so that it can be swept many times. A node
 * stands for a set of partial solutions: those of an earlier node, and the pairs of one each from
 * two others. No solution may hold an item twice.
 */
public final class Choices {
  /** The node without solutions. */
  public static final int NONE = 0;

  /** The node whose one solution has nothing. */
  public static final int START = 1;

  /** With what {@link PricedSweep} keeps for it, and room for the arrays to grow. */
  private static final int BYTES_PER_NODE = 90;

  final long capacity;
  final int firstInner;
  int size;
  int[] earlier;
  int[] first;
  int[] second;
  long[] lightest;

  private final Search<?> search;

  /**
   * The parts of solutions are the items, and after them some marks, which have neither weight nor
   * value.
   */
  public Choices(Items items, int marks, Search<?> search) {
    this.search = search;
    int itemCount = items.size();
    capacity = items.capacity();
    firstInner = part(itemCount + marks);
    size = firstInner;
    earlier = new int[2 * size];
    first = new int[2 * size];
    second = new int[2 * size];
    lightest = new long[2 * size];
    lightest[NONE] = Long.MAX_VALUE;
    for (int item = 0; item < itemCount; item++) {
      lightest[part(item)] = items.weight(item);
    }
  }

  /** The node whose one solution is this item or mark. */
  public static int part(int number) {
    return number + 2;
  }

  public int or(int known, int some) {
    return orPairs(known, some, START);
  }

  public int pairs(int some, int others) {
    return orPairs(NONE, some, others);
  }

  /** The known solutions, and each pair of one from each of two nodes, in that order. */
  public int orPairs(int known, int some, int others) {
    if (some == NONE || others == NONE || lightest[some] > capacity - lightest[others]) {
      return known;
    }
    if (known == NONE && (some == START || others == START)) {
      return some == START ? others : some;
    }
    if (size == first.length) {
      grow();
    }
    earlier[size] = known;
    first[size] = some;
    second[size] = others;
    lightest[size] = Math.min(lightest[known], lightest[some] + lightest[others]);
    return size++;
  }

  /** The memory that a sweep takes before it has labels. */
  long bytes() {
    return (long) BYTES_PER_NODE * size;
  }

  private void grow() {
    int room = (int) Math.min(Integer.MAX_VALUE - 8, size * 3L / 2);
    search.reserve(room == size ? Long.MAX_VALUE : (long) BYTES_PER_NODE * room);
    earlier = Arrays.copyOf(earlier, room);
    first = Arrays.copyOf(first, room);
    second = Arrays.copyOf(second, room);
    lightest = Arrays.copyOf(lightest, room);
  }
}
