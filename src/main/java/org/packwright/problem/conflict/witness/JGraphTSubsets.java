package org.packwright.problem.conflict.witness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.Search;
import org.packwright.problem.items.Items;

/**
 * The undominated subsets of some items that fit the capacity, after Nemhauser and Ullmann. JGraphT
 * has no knapsack algorithm, and the witness may not borrow a native one. Exact. Adding an item
 * takes time and memory linear in the number of subsets, at most the capacity plus one. Immutable.
 */
final class JGraphTSubsets {
  private static final long BYTES_PER_SUBSET = 56;

  /** A subset, as its last item and the subset before it; the empty one has none before it. */
  private record Subset(long weight, long value, int item, @Nullable Subset before) {}

  private static final Comparator<Subset> LIGHT_THEN_VALUABLE =
      Comparator.comparingLong(Subset::weight).thenComparingLong(subset -> -subset.value());

  private final Items items;

  /** By rising weight and value. */
  private final List<Subset> subsets;

  /**
   * The caller's, and those of every subset that was ever kept, since later ones may refer to it.
   */
  private final long bytes;

  private JGraphTSubsets(Items items, List<Subset> subsets, long bytes) {
    this.items = items;
    this.subsets = subsets;
    this.bytes = bytes;
  }

  /** Only the empty subset, for a caller that holds so many bytes already. */
  static JGraphTSubsets ofNothing(Items items, long bytesHeld) {
    return new JGraphTSubsets(items, List.of(new Subset(0, 0, 0, null)), bytesHeld);
  }

  /** The subsets once this item may be chosen too. */
  JGraphTSubsets with(int item, Search<?> search) {
    search.checkpoint();
    search.reserve(bytes + 2 * BYTES_PER_SUBSET * subsets.size());
    List<Subset> all = new ArrayList<>(subsets);
    for (Subset subset : subsets) {
      long weight = subset.weight() + items.weight(item);
      if (weight <= items.capacity()) {
        all.add(new Subset(weight, subset.value() + items.value(item), item, subset));
      }
    }
    // Two sorted runs, which the sort only merges.
    all.sort(LIGHT_THEN_VALUABLE);
    List<Subset> kept = new ArrayList<>();
    long added = 0;
    for (Subset subset : all) {
      if (kept.isEmpty() || subset.value() > kept.get(kept.size() - 1).value()) {
        kept.add(subset);
        added += subset.item() == item ? 1 : 0;
      }
    }
    return new JGraphTSubsets(items, kept, bytes + BYTES_PER_SUBSET * added);
  }

  long bestValue() {
    return subsets.get(subsets.size() - 1).value();
  }

  /** The positions of the most valuable subset's items. */
  int[] best() {
    IntStream.Builder chosen = IntStream.builder();
    Subset subset = subsets.get(subsets.size() - 1);
    for (Subset before = subset.before(); before != null; before = subset.before()) {
      chosen.add(subset.item());
      subset = before;
    }
    return chosen.build().sorted().toArray();
  }
}
