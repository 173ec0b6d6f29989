package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Search;
import org.packwright.graph.StateTable;
import org.packwright.problem.repacking.Bin;
import org.packwright.problem.repacking.Bins;
import org.packwright.problem.repacking.PartitionedPlan;
import org.packwright.problem.repacking.PartitionedRepacking;

/**
 * Every way to turn some of the source's bins, as one part, into some of the target's, at its
 * fewest moves.
 */
final class PartCatalogue {
  private static final int MAX_KINDS = 1500;
  private static final long MAX_STATES = 5_000_000;

  /** For each way, the kinds of bin that it uses up; one that it uses twice stands twice. */
  final List<int[]> uses = new ArrayList<>();

  final IntArrayList moves = new IntArrayList();

  /** How many there are of each kind: the source's kinds, then the target's. */
  final long[] counts;

  private final PartitionedRepacking instance;
  private final Search<?> search;
  private final List<Bin> kinds = new ArrayList<>();
  private final Map<Bin, Integer> targetKinds = new HashMap<>();
  private final int sourceKinds;
  private long states;

  PartCatalogue(PartitionedRepacking instance, Search<?> search) {
    this.instance = instance;
    this.search = search;
    Map<Bin, Long> source = Bins.counts(instance.bins().source());
    Map<Bin, Long> target = Bins.counts(instance.bins().target());
    kinds.addAll(source.keySet());
    sourceKinds = kinds.size();
    for (Bin bin : target.keySet()) {
      targetKinds.put(bin, kinds.size());
      kinds.add(bin);
    }
    counts =
        Stream.concat(source.values().stream(), target.values().stream())
            .mapToLong(count -> count)
            .toArray();
  }

  /** Lists the ways, and tells whether they were few enough. */
  boolean list() {
    if (kinds.size() > MAX_KINDS) {
      return false;
    }
    // Depth first over the parts, each with its kinds in rising order.
    IntArrayList part = new IntArrayList();
    for (int kind = 0; states <= MAX_STATES; ) {
      if (kind == sourceKinds || part.size() >= instance.partSize()) {
        if (part.isEmpty()) {
          return true;
        }
        kind = part.popInt() + 1;
      } else if (Collections.frequency(part, kind) < counts[kind]) {
        part.add(kind);
        explore(part);
      } else {
        kind++;
      }
    }
    return false;
  }

  private void explore(IntArrayList part) {
    search.reserve(100L * uses.size());
    List<Bin> start = bins(part.toIntArray());
    BinSpace space = new BinSpace(instance.bins().capacity(), start, start, search);
    long[] state = space.start().clone();
    StateTable seen = new StateTable(state.length, Integer.BYTES, search);
    seen.add(state);
    IntArrayList depths = IntArrayList.of(0);
    // A state costs in proportion to its pairs of bins, and the limit is one on work.
    for (int next = 0;
        next < seen.size() && states <= MAX_STATES;
        next++, states += 1 + (long) part.size() * part.size() / 8) {
      search.checkpoint();
      seen.read(next, state);
      int depth = depths.getInt(next);
      int[] ends =
          space.bins(state).stream().mapToInt(bin -> targetKinds.getOrDefault(bin, -1)).toArray();
      // An idle part of several bins is as good as its bins one by one.
      if ((depth > 0 || part.size() == 1) && Arrays.stream(ends).allMatch(kind -> kind >= 0)) {
        uses.add(IntStream.concat(part.intStream(), Arrays.stream(ends)).toArray());
        moves.add(depth);
      }
      space.expand(
          state,
          (reached, cost, label) -> {
            if (seen.add(reached) == depths.size()) {
              depths.add(depth + 1);
            }
          });
    }
  }

  private List<Bin> bins(int[] numbers) {
    return Arrays.stream(numbers).mapToObj(kinds::get).toList();
  }

  /** A way with its moves, done this many times. */
  PartitionedPlan.Part part(int way, long count) {
    int[] used = uses.get(way);
    List<Bin> all = bins(used);
    return PartSearch.plan(
            instance.bins(),
            all.subList(0, used.length / 2),
            all.subList(used.length / 2, used.length),
            count,
            search)
        .orElseThrow();
  }
}
