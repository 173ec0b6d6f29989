package org.packwright.problem.packing;

import java.util.Collections;
import java.util.List;
import org.packwright.core.InputException;
import org.packwright.problem.items.ItemId;
import org.packwright.problem.items.Selection;

/** A solution of {@code bin-packing} or {@code multiple-knapsack}: the bins that are used. */
public record Packing(List<Packing.Entry> bins) {
  public Packing {
    bins = List.copyOf(bins);
  }

  /**
   * A bin with its contents, or many alike.
   *
   * @param items may name an item more than once
   * @param counts the copies of each of {@code items}, in the same order
   * @param count how many bins are filled so
   */
  public record Entry(ItemId bin, List<ItemId> items, List<Long> counts, long count) {
    public Entry {
      items = List.copyOf(items);
      counts = List.copyOf(counts);
      if (items.size() != counts.size()
          || count < 0
          || counts.stream().anyMatch(copies -> copies < 0)) {
        throw new InputException(
            "bin " + bin + " has a count that is missing or negative; give 0 or more for each");
      }
    }

    /** One bin, with one copy for each time that an item is named. */
    public static Entry of(String bin, String... items) {
      return new Entry(
          ItemId.of(bin), Selection.of(items).ids(), Collections.nCopies(items.length, 1L), 1);
    }

    /** This many bins, each filled like this one. */
    public Entry times(long newCount) {
      return new Entry(bin, items, counts, newCount);
    }
  }
}
