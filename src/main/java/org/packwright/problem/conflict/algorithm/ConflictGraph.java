package org.packwright.problem.conflict.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.packwright.core.Numbers;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.conflict.ConflictKnapsack;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;

/** The items worth choosing, by falling value per weight, with their conflicts as rows of bits. */
final class ConflictGraph {
  final int size;
  final int words;
  final long[] weights;
  final long[] values;
  final long capacity;
  final Adjacency neighbours;
  final long[][] rows;

  private final Items items;
  private final int[] positions;

  ConflictGraph(ConflictKnapsack instance, Search<Selection> search) {
    items = instance.items();
    positions =
        IntStream.range(0, items.size())
            .filter(item -> items.value(item) > 0 && items.weight(item) <= items.capacity())
            .toArray();
    IntArrays.stableSort(
        positions,
        (a, b) ->
            Numbers.compareProducts(
                items.value(b), items.weight(a), items.value(a), items.weight(b)));
    size = positions.length;
    words = (size + 63) / 64;
    weights = Arrays.stream(positions).mapToLong(items::weight).toArray();
    values = Arrays.stream(positions).mapToLong(items::value).toArray();
    capacity = Math.min(items.capacity(), Arrays.stream(weights).sum());
    neighbours = instance.conflicts().adjacency(items.size()).undirected().induced(positions);
    offer(search, new IntArrayList());
    // The rows, and as much again twice for the search's stack.
    search.reserve(3L * Long.BYTES * size * words);
    rows = new long[size][words];
    int[] sources = neighbours.sources();
    IntStream.range(0, sources.length)
        .forEach(
            arc -> rows[sources[arc]][neighbours.target(arc) >> 6] |= 1L << neighbours.target(arc));
  }

  /** The first set bit from this word on, or −1. */
  static int first(long[] bits, int fromWord) {
    for (int word = fromWord; word < bits.length; word++) {
      if (bits[word] != 0) {
        return (word << 6) + Long.numberOfTrailingZeros(bits[word]);
      }
    }
    return -1;
  }

  void offer(Search<Selection> search, IntArrayList chosen) {
    search.offer(
        items.select(chosen.intStream().map(item -> positions[item]).sorted().toArray()),
        items.statedValue(chosen.intStream().mapToLong(item -> values[item]).sum()));
  }

  void tighten(Search<Selection> search, long bound) {
    search.tighten(items.statedValue(bound));
  }
}
