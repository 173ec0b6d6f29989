package org.packwright.problem.repacking.algorithm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.packwright.core.Numbers;
import org.packwright.graph.Matching;
import org.packwright.problem.repacking.Bin;
import org.packwright.problem.repacking.Bins;
import org.packwright.problem.repacking.Repacking;

/** The two ends of a repacking, written out, with what can be told from them without search. */
public record SourceAndTarget(Bins units, List<Bin> source, List<Bin> target) {
  /** The Hungarian method on more bins than this is not worth its cubic time. */
  private static final int MAX_MATCHED = 400;

  public static SourceAndTarget of(Bins bins, int spare) {
    return new SourceAndTarget(bins, bins.sourceBins(spare), bins.targetBins(spare));
  }

  /** With the spare bins that can be of use: no plan fills more than there are items. */
  static SourceAndTarget of(Repacking instance) {
    return of(instance.bins(), (int) Math.min(instance.spareBins(), instance.bins().itemCount()));
  }

  int size() {
    return source.size();
  }

  long capacity() {
    return units.capacity();
  }

  long freeSpace() {
    return Numbers.saturatedProduct(size(), capacity()) - units.totalSize();
  }

  /**
   * The largest size at which the ends differ when smaller items are ignored; 0 if they are equal.
   * Some item that large must move.
   */
  long largestToMove() {
    // In sorted order, ignoring small items keeps the order, so equal ends pair up place by place.
    List<Bin> from = source.stream().sorted().toList();
    List<Bin> to = target.stream().sorted().toList();
    return IntStream.range(0, size())
        .mapToLong(
            i ->
                Math.max(
                    from.get(i).minus(to.get(i)).largest(), to.get(i).minus(from.get(i)).largest()))
        .max()
        .orElse(0);
  }

  /** The reason that there is no plan, if it is the plain one. */
  Optional<String> obstacle() {
    long largest = largestToMove();
    return largest <= freeSpace()
        ? Optional.empty()
        : Optional.of(
            "an item of size "
                + units.stated(largest).toPlainString()
                + " or more must move, and all free space together is "
                + units.stated(freeSpace()).toPlainString());
  }

  /**
   * For each source bin, the target bin that it should become: an equal one if there is one, else
   * one that it has much in common with.
   */
  List<Bin> goals() {
    Map<Bin, Integer> unclaimed = new TreeMap<>();
    target.forEach(bin -> unclaimed.merge(bin, 1, Integer::sum));
    List<Bin> goals = new ArrayList<>(source);
    List<Integer> changing = new ArrayList<>();
    for (int bin = 0; bin < size(); bin++) {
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
    // Sorted bins that are near each other share their largest items, so matching within blocks
    // loses little.
    int block = changing.size() <= MAX_MATCHED ? MAX_MATCHED : 64;
    for (int first = 0; first < changing.size(); first += block) {
      List<Integer> rows = changing.subList(first, Math.min(changing.size(), first + block));
      List<Bin> columns = wanted.subList(first, first + rows.size());
      int[] rowOf =
          Matching.cheapest(
              rows.stream()
                  .map(
                      row ->
                          columns.stream()
                              .mapToInt(goal -> source.get(row).minus(goal).itemCount())
                              .toArray())
                  .toArray(int[][]::new));
      for (int column = 0; column < rowOf.length; column++) {
        goals.set(rows.get(rowOf[column]), columns.get(column));
      }
    }
    return goals;
  }

  /** The number of bins that must change. */
  int changing() {
    Map<Bin, Integer> lead = new HashMap<>();
    source.forEach(bin -> lead.merge(bin, 1, Integer::sum));
    target.forEach(bin -> lead.merge(bin, -1, Integer::sum));
    return lead.values().stream().mapToInt(count -> Math.max(0, count)).sum();
  }

  /** A lower bound on the moves: what must leave each bin, were there room everywhere. */
  long leastMoves() {
    int changing = changing();
    if (changing <= MAX_MATCHED) {
      List<Bin> goals = goals();
      return IntStream.range(0, size())
          .mapToLong(bin -> source.get(bin).minus(goals.get(bin)).itemCount())
          .sum();
    }
    // A move changes two bins. It also raises the number of bins with k or more of a size by at
    // most one, for one size and k.
    Map<List<Long>, Integer> lead = new HashMap<>();
    source.forEach(bin -> countRuns(bin, -1, lead));
    target.forEach(bin -> countRuns(bin, 1, lead));
    return Math.max(
        (changing + 1) / 2, lead.values().stream().mapToLong(count -> Math.max(0, count)).sum());
  }

  private static void countRuns(Bin bin, int sign, Map<List<Long>, Integer> lead) {
    long run = 0;
    for (int item = 0; item < bin.itemCount(); item++) {
      run = bin.startsRun(item) ? 1 : run + 1;
      lead.merge(List.of(bin.size(item), run), sign, Integer::sum);
    }
  }
}
