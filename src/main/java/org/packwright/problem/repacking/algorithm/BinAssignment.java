package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.packwright.core.Search;
import org.packwright.graph.HeaviestMatching;
import org.packwright.problem.repacking.Bin;

/**
 * For each source bin, the target bin that it should become, so that as many items as possible
 * stay. Every plan makes some such assignment, so the items that must leave under the best one
 * bound its moves from below.
 */
final class BinAssignment {
  /** With more pairs of equal items than this, bins are matched only within blocks. */
  private static final long MOST_PAIRS = 8_000_000;

  final List<Bin> goals;

  private final List<Bin> source;
  private final long leastMoves;

  /**
   * The k-th item of a size in a bin. Two bins have as many items in common as they have copies.
   */
  private record Copy(long size, int number) {}

  BinAssignment(SourceAndTarget ends, Search<?> search) {
    source = ends.source();
    goals = new ArrayList<>(source);
    // Some best assignment pairs all equal bins, as the number of items that leave is a metric.
    Map<Bin, Integer> unclaimed = new TreeMap<>();
    ends.target().forEach(bin -> unclaimed.merge(bin, 1, Integer::sum));
    List<Integer> changing = new ArrayList<>();
    for (int bin = 0; bin < source.size(); bin++) {
      if (unclaimed.getOrDefault(source.get(bin), 0) > 0) {
        unclaimed.merge(source.get(bin), -1, Integer::sum);
      } else {
        changing.add(bin);
      }
    }
    changing.sort(Comparator.comparing(source::get));
    List<Bin> wanted =
        unclaimed.entrySet().stream()
            .flatMap(entry -> Collections.nCopies(entry.getValue(), entry.getKey()).stream())
            .toList();
    Map<Copy, IntArrayList> before = holders(changing.stream().map(source::get).toList());
    Map<Copy, IntArrayList> after = holders(wanted);
    long pairs = 0;
    long missing = 0;
    for (Map.Entry<Copy, IntArrayList> entry : after.entrySet()) {
      int held = before.getOrDefault(entry.getKey(), new IntArrayList()).size();
      pairs += (long) held * entry.getValue().size();
      missing += Math.max(0, entry.getValue().size() - held);
    }
    // Sorted bins that are near each other share their largest items, so blocks lose little.
    int block = pairs <= MOST_PAIRS ? wanted.size() : blockSize(wanted);
    for (int first = 0; first < wanted.size(); first += block) {
      int end = Math.min(wanted.size(), first + block);
      match(changing.subList(first, end), wanted.subList(first, end), search);
    }
    // A move changes two bins, and adds at most one holder of one copy.
    leastMoves = block >= wanted.size() ? leaving() : Math.max((wanted.size() + 1) / 2, missing);
  }

  private static int blockSize(List<Bin> bins) {
    return (int) Math.max(64, MOST_PAIRS / bins.stream().mapToLong(Bin::itemCount).sum());
  }

  /** A lower bound on the moves of any plan. */
  long leastMoves() {
    return leastMoves;
  }

  private long leaving() {
    return IntStream.range(0, source.size())
        .mapToLong(bin -> source.get(bin).minus(goals.get(bin)).itemCount())
        .sum();
  }

  private static List<Copy> copies(Bin bin) {
    List<Copy> copies = new ArrayList<>();
    for (int item = 0, number = 0; item < bin.itemCount(); item++) {
      number = bin.startsRun(item) ? 1 : number + 1;
      copies.add(new Copy(bin.size(item), number));
    }
    return copies;
  }

  private static Map<Copy, IntArrayList> holders(List<Bin> bins) {
    Map<Copy, IntArrayList> holders = new HashMap<>();
    for (int bin = 0; bin < bins.size(); bin++) {
      for (Copy copy : copies(bins.get(bin))) {
        holders.computeIfAbsent(copy, unused -> new IntArrayList()).add(bin);
      }
    }
    return holders;
  }

  private void match(List<Integer> rows, List<Bin> columns, Search<?> search) {
    Map<Copy, IntArrayList> holders = holders(columns);
    int[][] partners = new int[rows.size()][];
    int[][] common = new int[rows.size()][];
    int[] counts = new int[columns.size()];
    for (int row = 0; row < rows.size(); row++) {
      search.checkpoint();
      // Large items come first, so of equal matches those are preferred that move the small ones.
      IntArrayList sharing = new IntArrayList();
      for (Copy copy : copies(source.get(rows.get(row)))) {
        holders
            .getOrDefault(copy, new IntArrayList())
            .forEach(
                (int column) -> {
                  if (counts[column]++ == 0) {
                    sharing.add(column);
                  }
                });
      }
      partners[row] = sharing.toIntArray();
      common[row] = Arrays.stream(partners[row]).map(column -> counts[column]).toArray();
      sharing.forEach((int column) -> counts[column] = 0);
    }
    int[] columnOf = HeaviestMatching.of(partners, common, search);
    BitSet taken = new BitSet();
    Arrays.stream(columnOf).filter(column -> column >= 0).forEach(taken::set);
    for (int row = 0, spare = -1; row < rows.size(); row++) {
      spare = columnOf[row] < 0 ? taken.nextClearBit(spare + 1) : spare;
      goals.set(rows.get(row), columns.get(columnOf[row] < 0 ? spare : columnOf[row]));
    }
  }
}
