package org.packwright.problem.migration.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.packwright.core.Search;
import org.packwright.problem.migration.Migration;

/**
 * The least cost of the items that must change their host for every rule to hold, whatever the
 * order of moves. Depth first: a host that breaks a rule either loses one of its items or keeps it
 * for good, and then each loose item is tried in each host.
 */
final class CheapestEnd {
  private final Cluster cluster;
  private final Settling state;
  private final Search<?> search;
  private int[] places = new int[0];
  private long enough;
  private long best;
  private long steps;

  CheapestEnd(Cluster cluster, Search<?> search) {
    this.cluster = cluster;
    this.search = search;
    state = new Settling(cluster);
  }

  /**
   * A lower bound on that cost, which is exact if it is between the two limits and the steps were
   * enough.
   *
   * @param least is known not to be above it
   * @param most is the answer if no end costs less
   */
  long from(int[] given, long least, long most, long stepLimit) {
    places = given;
    enough = least;
    best = most;
    steps = stepLimit;
    settle(state.from(given).forcedCost);
    return steps < 0 ? Math.max(least, state.forcedCost) : Math.max(least, best);
  }

  private boolean isOver() {
    return best <= enough || steps < 0;
  }

  private void settle(long cost) {
    if (--steps % 4096 == 0) {
      search.checkpoint();
    }
    int leaving = -1;
    long bound = cost;
    for (int host : cluster.open) {
      if (!state.all.obeys(host)) {
        long cheapest = Long.MAX_VALUE;
        IntArrayList members = state.all.members(host);
        for (int at = 0; at < members.size(); at++) {
          int item = members.getInt(at);
          if (state.fixed.places[item] == Migration.NOWHERE) {
            cheapest = Math.min(cheapest, cluster.costs[item]);
            leaving = leaving < 0 || cluster.bulk[item] > cluster.bulk[leaving] ? item : leaving;
          }
        }
        bound += cheapest;
      }
    }
    if (bound >= best) {
      return;
    }
    int bulkiest = -1;
    for (int at = 0; at < state.loose.size(); at++) {
      bulkiest =
          bulkiest < 0
                  || cluster.bulk[state.loose.getInt(at)]
                      > cluster.bulk[state.loose.getInt(bulkiest)]
              ? at
              : bulkiest;
    }
    if (leaving >= 0) {
      keepOrEvict(leaving, cost);
    } else if (bulkiest >= 0) {
      int item = state.loose.removeInt(bulkiest);
      place(item, cost);
      state.loose.add(bulkiest, item);
    } else {
      best = cost;
    }
  }

  private void keepOrEvict(int item, long cost) {
    int host = places[item];
    state.all.put(item, Migration.NOWHERE);
    state.loose.push(item);
    settle(cost + cluster.costs[item]);
    state.loose.popInt();
    state.all.put(item, host);
    if (!isOver() && state.fixed.takes(item, host)) {
      state.fixed.put(item, host);
      settle(cost);
      state.fixed.put(item, Migration.NOWHERE);
    }
  }

  /** The hosts with room come first. */
  private void place(int item, long cost) {
    for (int pass = 0; pass < 2; pass++) {
      for (int host : cluster.open) {
        if (!isOver()
            && host != places[item]
            && state.all.hasRoom(item, host) == (pass == 0)
            && state.fixed.takes(item, host)) {
          state.fixed.put(item, host);
          state.all.put(item, host);
          settle(cost);
          state.all.put(item, Migration.NOWHERE);
          state.fixed.put(item, Migration.NOWHERE);
        }
      }
    }
  }
}
