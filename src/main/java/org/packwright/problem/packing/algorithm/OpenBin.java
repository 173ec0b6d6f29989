package org.packwright.problem.packing.algorithm;

import java.util.BitSet;

/** One bin while it is filled. */
final class OpenBin {
  final int type;
  final long[] room;

  private final Stock stock;
  private final BitSet groupsIn = new BitSet();

  OpenBin(Stock stock, int type) {
    this.stock = stock;
    this.type = type;
    room = stock.capacities[type].clone();
  }

  /** How many of these copies could still go in. */
  long takes(int kind, long copies) {
    return stock.allows(kind, type) ? holds(kind, copies) : 0;
  }

  /** The same, for a kind that is known to be allowed here. */
  long holds(int kind, long copies) {
    long[] size = stock.sizes[kind];
    for (int resource = 0; resource < room.length; resource++) {
      if (size[resource] > room[resource]) {
        return 0;
      } else if (copies > 1 && size[resource] > 0) {
        copies = Math.min(copies, room[resource] / size[resource]);
      }
    }
    for (int group : stock.groups[kind]) {
      copies = groupsIn.get(group) ? 0 : Math.min(copies, 1);
    }
    return copies;
  }

  /** Puts copies in, or with a negative number takes them out. */
  void add(int kind, long copies) {
    for (int resource = 0; resource < room.length; resource++) {
      room[resource] -= copies * stock.sizes[kind][resource];
    }
    for (int at = 0; copies != 0 && at < stock.groups[kind].length; at++) {
      groupsIn.set(stock.groups[kind][at], copies > 0);
    }
  }
}
