package org.packwright.problem.subgraph;

import java.util.Optional;
import org.packwright.core.Search;

/** Undominated partial solutions, by rising weight and value. Immutable. */
public final class Labels {
  public static final Labels EMPTY = new Labels(0);

  /** The one partial solution that has nothing. */
  public static final Labels START = new Labels(1).add(0, 0, Witness.NONE);

  /** With the witnesses that it alone keeps alive. */
  public static final int BYTES_PER_LABEL = 80;

  private final long[] pairs;
  private final Witness[] witnesses;
  private int size;

  private Labels(int room) {
    pairs = new long[2 * room];
    witnesses = new Witness[room];
  }

  private Labels add(long weight, long value, Witness witness) {
    pairs[2 * size] = weight;
    pairs[2 * size + 1] = value;
    witnesses[size++] = witness;
    return this;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** The most valuable solution, if there is one. */
  public Optional<int[]> best() {
    return isEmpty() ? Optional.empty() : Optional.of(witnesses[size - 1].numbers());
  }

  public Labels or(Labels other) {
    return or(other, 0, 0, Witness.NONE, Long.MAX_VALUE);
  }

  /** These labels, and each of the other's extended by a part, if it then fits. */
  public Labels or(Labels other, long weight, long value, Witness part, long capacity) {
    int count = other.size;
    while (count > 0 && other.pairs[2 * count - 2] > capacity - weight) {
      count--;
    }
    if (count == 0) {
      return this;
    }
    if (isEmpty()
        && count == other.size
        && weight == 0
        && value == 0
        && part.equals(Witness.NONE)) {
      return other;
    }
    Labels merged = new Labels(size + count);
    long last = Long.MIN_VALUE;
    for (int i = 0, j = 0; i < size || j < count; ) {
      boolean own =
          j == count
              || (i < size
                  && (pairs[2 * i] < other.pairs[2 * j] + weight
                      || (pairs[2 * i] == other.pairs[2 * j] + weight
                          && pairs[2 * i + 1] >= other.pairs[2 * j + 1] + value)));
      long worth = own ? pairs[2 * i + 1] : other.pairs[2 * j + 1] + value;
      if (worth > last) {
        last = worth;
        merged.add(
            own ? pairs[2 * i] : other.pairs[2 * j] + weight,
            worth,
            own ? witnesses[i] : other.witnesses[j].then(part));
      }
      if (own) {
        i++;
      } else {
        j++;
      }
    }
    return merged;
  }

  /** These labels, and each pair of one from each list that fits. */
  public Labels orPairs(Labels some, Labels others, long capacity, Search<?> search) {
    if (others.size < some.size) {
      return orPairs(others, some, capacity, search);
    }
    Labels all = this;
    for (int i = 0; i < some.size; i++) {
      if (i % 16 == 0) {
        search.checkpoint();
        search.reserve((long) BYTES_PER_LABEL * all.size);
      }
      all = all.or(others, some.pairs[2 * i], some.pairs[2 * i + 1], some.witnesses[i], capacity);
    }
    return all;
  }
}
