package org.packwright.problem.packing.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.stream.IntStream;

/** The contents of one bin of a type: kinds in ascending order, each with one copy or more. */
record Layout(int type, IntList kinds, LongList counts) {
  /** From the copies of these kinds, in any order, of which some may be 0. */
  static Layout of(int type, int[] kinds, long[] copies) {
    int[] order = new int[kinds.length];
    int size = 0;
    for (int at = 0; at < kinds.length; at++) {
      order[size] = at;
      size += copies[at] > 0 ? 1 : 0;
    }
    IntArrays.unstableSort(order, 0, size, (a, b) -> Integer.compare(kinds[a], kinds[b]));
    IntList sorted = new IntArrayList(size);
    LongList counts = new LongArrayList(size);
    for (int at = 0; at < size; at++) {
      sorted.add(kinds[order[at]]);
      counts.add(copies[order[at]]);
    }
    return new Layout(type, sorted, counts);
  }

  static Layout empty(int type) {
    return new Layout(type, IntList.of(), LongList.of());
  }

  int size() {
    return kinds.size();
  }

  int kind(int at) {
    return kinds.getInt(at);
  }

  long copies(int at) {
    return counts.getLong(at);
  }

  long worth(long[] prices) {
    long worth = 0;
    for (int at = 0; at < size(); at++) {
      worth += prices[kind(at)] * copies(at);
    }
    return worth;
  }

  double bulk(Stock stock) {
    return IntStream.range(0, size())
        .mapToDouble(at -> stock.bulk[kind(at)] * (double) copies(at))
        .sum();
  }

  /** How many bins can be filled so from these copies. */
  long repeats(long[] left) {
    long times = Long.MAX_VALUE;
    for (int at = 0; at < size(); at++) {
      times = Math.min(times, left[kind(at)] / copies(at));
    }
    return times;
  }

  /** Adds its copies, this many times, to an array by kind. */
  void addTo(long[] totals, long times) {
    for (int at = 0; at < size(); at++) {
      totals[kind(at)] += times * copies(at);
    }
  }

  /** The same, with no more copies than are left. */
  Layout within(long[] left) {
    return of(
        type,
        kinds.toIntArray(),
        IntStream.range(0, size()).mapToLong(at -> Math.min(copies(at), left[kind(at)])).toArray());
  }

  Layout with(int kind, long more) {
    IntList newKinds = new IntArrayList(kinds);
    LongList newCounts = new LongArrayList(counts);
    int at = kinds.indexOf(kind);
    if (at < 0) {
      newKinds.add(kind);
      newCounts.add(more);
    } else {
      newCounts.set(at, copies(at) + more);
    }
    return of(type, newKinds.toIntArray(), newCounts.toLongArray());
  }
}
