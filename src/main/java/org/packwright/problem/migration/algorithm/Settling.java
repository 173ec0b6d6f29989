package org.packwright.problem.migration.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import org.packwright.problem.migration.Migration;

/**
 * What a placement leaves open. Items with a target are fixed there. Another item stays where it is
 * unless that can never be right; then it is loose, and in no host.
 */
final class Settling {
  final Hosts fixed;
  final Hosts all;
  final IntArrayList loose = new IntArrayList();

  /** The cost of one move for each loose item, and for each that is not at its target. */
  long forcedCost;

  private final Cluster cluster;

  Settling(Cluster cluster) {
    this.cluster = cluster;
    fixed = Hosts.of(cluster, cluster.targets);
    all = Hosts.of(cluster, cluster.targets);
  }

  /** Starts anew from these places. The loose items are then the bulkiest first. */
  Settling from(int[] places) {
    loose.clear();
    forcedCost = 0;
    for (int item : cluster.bulkiestFirst) {
      int host = places[item];
      if (cluster.isPinned(item)) {
        forcedCost += host == cluster.targets[item] ? 0 : cluster.costs[item];
      } else if (host != Migration.NOWHERE && fixed.takes(item, host)) {
        all.put(item, host);
      } else {
        all.put(item, Migration.NOWHERE);
        loose.add(item);
        forcedCost += cluster.costs[item];
      }
    }
    return this;
  }

  /** Whether it is plain that no end obeys the rules. */
  boolean isHopeless() {
    return cluster.isOverbooked()
        || !IntStream.range(0, cluster.hosts).allMatch(fixed::obeys)
        || loose
            .intStream()
            .anyMatch(
                item -> IntStream.of(cluster.open).noneMatch(host -> fixed.takes(item, host)));
  }
}
