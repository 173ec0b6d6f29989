package org.packwright.problem.packing;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.packwright.core.Internal;
import org.packwright.problem.bins.Inventory;

/**
 * Makes a packing of bins that were filled with kinds of item, where a kind is a list of items that
 * can stand in for each other. So is a kind of bin.
 */
@Internal
public final class Handout {
  private final Inventory inventory;
  private final List<Pile> items;
  private final List<Pile> bins;
  private final List<Packing.Entry> entries = new ArrayList<>();

  /** What is left of the entries of one kind, which are used up in turn. */
  private static final class Pile {
    private final IntList positions;
    private final IntToLongFunction counts;
    private int at = -1;
    private long left;

    Pile(IntList positions, IntToLongFunction counts) {
      this.positions = positions;
      this.counts = counts;
    }

    /** Moves on to an entry of which something is left, if there is one. */
    boolean advance() {
      while (left == 0 && at + 1 < positions.size()) {
        left = counts.applyAsLong(positions.getInt(++at));
      }
      return left > 0;
    }
  }

  public Handout(Inventory inventory, List<IntList> itemKinds, List<IntList> binKinds) {
    this.inventory = inventory;
    items = itemKinds.stream().map(kind -> new Pile(kind, inventory::copies)).toList();
    bins = binKinds.stream().map(kind -> new Pile(kind, inventory::usable)).toList();
  }

  /**
   * Fills this many bins alike. Copies beyond those that there are stay out, and a bin that gets
   * none stays unused.
   */
  public void fill(int binKind, long times, IntList kinds, LongList copies) {
    Pile bin = bins.get(binKind);
    while (times > 0 && bin.advance()) {
      long alike = Math.min(times, bin.left);
      for (int at = 0; at < kinds.size(); at++) {
        Pile pile = items.get(kinds.getInt(at));
        alike =
            pile.advance() ? Math.min(alike, Math.max(1, pile.left / copies.getLong(at))) : alike;
      }
      SortedMap<Integer, Long> taken = new TreeMap<>();
      for (int at = 0; at < kinds.size(); at++) {
        Pile pile = items.get(kinds.getInt(at));
        for (long wanted = copies.getLong(at); wanted > 0 && pile.advance(); ) {
          long got = Math.min(wanted, pile.left);
          taken.put(pile.positions.getInt(pile.at), got);
          pile.left -= got * alike;
          wanted -= got;
        }
      }
      if (taken.isEmpty()) {
        return;
      }
      entries.add(
          new Packing.Entry(
              inventory.binId(bin.positions.getInt(bin.at)),
              taken.keySet().stream().map(inventory::itemId).toList(),
              List.copyOf(taken.values()),
              alike));
      bin.left -= alike;
      times -= alike;
    }
  }

  /** The entries in the order of the bins, with equal ones joined. */
  public Packing packing() {
    Map<Packing.Entry, Long> counts = new LinkedHashMap<>();
    entries.stream()
        .sorted(Comparator.comparingInt(entry -> inventory.findBin(entry.bin()).orElseThrow()))
        .forEach(entry -> counts.merge(entry.times(1), entry.count(), Long::sum));
    return new Packing(
        counts.entrySet().stream().map(entry -> entry.getKey().times(entry.getValue())).toList());
  }
}
