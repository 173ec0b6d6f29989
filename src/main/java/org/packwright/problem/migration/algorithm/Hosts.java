package org.packwright.problem.migration.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.problem.migration.Migration;

/** Some of the items in their hosts, whether or not that obeys the rules. */
final class Hosts {
  final int[] places;
  final long[][] free;

  private final Cluster cluster;
  private final IntArrayList[] members;
  // In each host, the items that it does not admit, and the pairs that must be kept apart.
  private final int[] offences;

  /** With no item in any. */
  Hosts(Cluster cluster) {
    this.cluster = cluster;
    places = new int[cluster.items];
    Arrays.fill(places, Migration.NOWHERE);
    free = Stream.of(cluster.capacities).map(long[]::clone).toArray(long[][]::new);
    members =
        Stream.generate(() -> new IntArrayList(4))
            .limit(cluster.hosts)
            .toArray(IntArrayList[]::new);
    offences = new int[cluster.hosts];
  }

  static Hosts of(Cluster cluster, int[] places) {
    Hosts hosts = new Hosts(cluster);
    IntStream.range(0, places.length).forEach(item -> hosts.put(item, places[item]));
    return hosts;
  }

  IntArrayList members(int host) {
    return members[host];
  }

  /** Takes the item from where it is to a host, or to nowhere. */
  void put(int item, int host) {
    int old = places[item];
    if (old == host) {
      return;
    } else if (old != Migration.NOWHERE) {
      members[old].rem(item);
      count(item, old, -1);
    }
    places[item] = host;
    if (host != Migration.NOWHERE) {
      members[host].add(item);
      count(item, host, 1);
    }
  }

  private void count(int item, int host, int sign) {
    for (int resource = 0; resource < cluster.resources; resource++) {
      free[host][resource] -= sign * cluster.sizes[item][resource];
    }
    offences[host] += sign * offences(item, host);
  }

  /** The offences that the item would be part of in this host. */
  int offences(int item, int host) {
    int count = cluster.admits(item, host) ? 0 : 1;
    IntList groups = cluster.restrictions.groupsOf(item);
    for (int at = 0; at < groups.size(); at++) {
      int group = groups.getInt(at);
      IntList apart = cluster.restrictions.groups().get(group);
      IntList shorter = apart.size() < members[host].size() ? apart : members[host];
      for (int each = 0; each < shorter.size(); each++) {
        int other = shorter.getInt(each);
        count +=
            other != item
                    && places[other] == host
                    && cluster.restrictions.groupsOf(other).contains(group)
                ? 1
                : 0;
      }
    }
    return count;
  }

  int offences(int host) {
    return offences[host];
  }

  boolean obeys(int host) {
    for (long left : free[host]) {
      if (left < 0) {
        return false;
      }
    }
    return offences[host] == 0;
  }

  boolean hasRoom(int item, int host) {
    long[] size = cluster.sizes[item];
    long[] left = free[host];
    for (int resource = 0; resource < size.length; resource++) {
      if (size[resource] > left[resource]) {
        return false;
      }
    }
    return true;
  }

  /** Whether the item could move here now. */
  boolean takes(int item, int host) {
    return hasRoom(item, host)
        && offences[host] == 0
        && places[item] != host
        && offences(item, host) == 0;
  }

  /** Of the hosts that take the item and pass the test, the one with the least room. */
  OptionalInt bestFit(int item, IntPredicate wanted) {
    int best = Migration.NOWHERE;
    double least = Double.POSITIVE_INFINITY;
    for (int host : cluster.open) {
      if (hasRoom(item, host)) {
        double room = cluster.weighed(free[host]);
        if (room < least && takes(item, host) && wanted.test(host)) {
          best = host;
          least = room;
        }
      }
    }
    return best == Migration.NOWHERE ? OptionalInt.empty() : OptionalInt.of(best);
  }

  boolean anyTakes(int item) {
    for (int host : cluster.open) {
      if (takes(item, host)) {
        return true;
      }
    }
    return false;
  }
}
