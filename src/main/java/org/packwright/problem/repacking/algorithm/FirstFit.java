package org.packwright.problem.repacking.algorithm;

/** The free space of a row of places, with the first that has enough found in logarithmic time. */
final class FirstFit {
  private final int leaves;
  private final long[] most;

  /** All places start with no room. */
  FirstFit(int places) {
    leaves = Integer.highestOneBit(Math.max(1, places)) * 2;
    most = new long[2 * leaves];
  }

  void set(int place, long room) {
    most[leaves + place] = room;
    for (int node = (leaves + place) / 2; node > 0; node /= 2) {
      most[node] = Math.max(most[2 * node], most[2 * node + 1]);
    }
  }

  /** The first place with this much room, which is more than 0; or −1. */
  int first(long size) {
    if (most[1] < size) {
      return -1;
    }
    int node = 1;
    while (node < leaves) {
      node = most[2 * node] >= size ? 2 * node : 2 * node + 1;
    }
    return node - leaves;
  }
}
