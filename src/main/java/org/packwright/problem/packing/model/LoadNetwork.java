package org.packwright.problem.packing.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.longs.LongRBTreeSet;
import it.unimi.dsi.fastutil.longs.LongSortedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.problem.bins.Inventory;
import org.packwright.problem.bins.Resource;

/**
 * For each bin, the loads that items can give it when they go in from the largest down, and an arc
 * for each item that can follow a load. Items of one size that are allowed in the same bins share
 * their arcs.
 */
record LoadNetwork(List<IntList> kinds, List<Arc> arcs) {
  static final int MAX_ARCS = 2_000_000;

  /** One item of a kind, on top of a load. */
  record Arc(int bin, int kind, long from, long to) {}

  /** Empty if there would be more arcs than the limit. All sizes must be positive. */
  static Optional<LoadNetwork> of(Inventory inventory, int limit) {
    Resource resource = inventory.resources().get(0);
    Map<List<?>, IntList> alike = new LinkedHashMap<>();
    IntStream.range(0, inventory.itemCount())
        .filter(item -> inventory.copies(item) > 0)
        .boxed()
        .sorted(Comparator.comparingLong(item -> -resource.size(item)))
        .forEach(
            item ->
                alike
                    .computeIfAbsent(
                        List.of(resource.size(item), inventory.restrictions().allowed(item)),
                        first -> new IntArrayList())
                    .add((int) item));
    LoadNetwork network = new LoadNetwork(List.copyOf(alike.values()), new ArrayList<>());
    for (int bin = 0; bin < inventory.binCount(); bin++) {
      if (inventory.usable(bin) > 0 && !network.addBin(inventory, bin, limit)) {
        return Optional.empty();
      }
    }
    return Optional.of(network);
  }

  long demand(Inventory inventory, int kind) {
    return kinds.get(kind).intStream().mapToLong(inventory::copies).sum();
  }

  private boolean addBin(Inventory inventory, int bin, int limit) {
    Resource resource = inventory.resources().get(0);
    LongSortedSet loads = new LongRBTreeSet(LongList.of(0));
    for (int kind = 0; kind < kinds.size(); kind++) {
      int item = kinds.get(kind).getInt(0);
      long size = resource.size(item);
      long demand = inventory.allows(item, bin) ? demand(inventory, kind) : 0;
      long[] earlier =
          demand == 0
              ? new long[0]
              : loads.headSet(resource.capacity(bin) - size + 1).toLongArray();
      for (long start : earlier) {
        long load = start;
        // A run of copies ends at a load from which one starts anyway.
        for (long copy = 0;
            copy < demand
                && load <= resource.capacity(bin) - size
                && (copy == 0 || Arrays.binarySearch(earlier, load) < 0);
            copy++, load += size) {
          arcs.add(new Arc(bin, kind, load, load + size));
          loads.add(load + size);
          if (arcs.size() > limit) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
