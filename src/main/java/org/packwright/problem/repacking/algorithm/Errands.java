package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.packwright.problem.repacking.Bin;

/**
 * What each bin lacks of its goal and what it has beyond it, with moves that can be tried and taken
 * back.
 */
final class Errands {
  private static final int GIVERS_TRIED = 16;

  final Bin[] lacking;
  final Bin[] extra;
  final long[] rooms;

  // By size, the bins that have one too many, as of the last commit, and those that got one since.
  private final Map<Long, IntArrayList> givers = new HashMap<>();
  private final List<Trial> trials = new ArrayList<>();

  /** A move that is not yet final. It may be to no bin, which is −1. */
  record Trial(long size, int from, int to, boolean delivers) {}

  Errands(SourceAndTarget ends, List<Bin> goals) {
    List<Bin> source = ends.source();
    lacking = new Bin[source.size()];
    extra = new Bin[source.size()];
    rooms = source.stream().mapToLong(bin -> ends.capacity() - bin.load()).toArray();
    for (int bin = 0; bin < source.size(); bin++) {
      lacking[bin] = goals.get(bin).minus(source.get(bin));
      extra[bin] = source.get(bin).minus(goals.get(bin));
      for (long size : extra[bin].sizes().toArray()) {
        givers(size).add(bin);
      }
    }
  }

  private IntArrayList givers(long size) {
    return givers.computeIfAbsent(size, unused -> new IntArrayList());
  }

  boolean isComplete(int bin) {
    return lacking[bin].itemCount() == 0;
  }

  /** Whether something that the bin lacks would fit if it had this much more room. */
  boolean couldFetch(int bin, long moreRoom) {
    return !isComplete(bin)
        && lacking[bin].size(lacking[bin].itemCount() - 1) <= rooms[bin] + moreRoom;
  }

  void move(long size, int from, int to) {
    boolean delivers = to >= 0 && lacking[to].count(size) > 0;
    trials.add(new Trial(size, from, to, delivers));
    extra[from] = extra[from].without(size);
    rooms[from] += size;
    if (delivers) {
      lacking[to] = lacking[to].without(size);
    } else if (to >= 0) {
      extra[to] = extra[to].with(size);
      givers(size).add(to);
    }
    if (to >= 0) {
      rooms[to] -= size;
    }
  }

  /**
   * Fetches all that fits into the bin, then into the bins that gave, and so on, for so many moves.
   */
  void fetchInTurn(int first, int mostMoves) {
    for (IntArrayList open = IntArrayList.of(first);
        !open.isEmpty() && trials.size() < mostMoves; ) {
      int bin = open.popInt();
      Bin wanted = lacking[bin];
      for (int item = 0; item < wanted.itemCount(); item++) {
        int giver = wanted.size(item) <= rooms[bin] ? giver(wanted.size(item)) : -1;
        if (giver >= 0) {
          move(wanted.size(item), giver, bin);
          open.add(giver);
        }
      }
    }
  }

  /** A bin that can give this size, if possible one that can use the room; else −1. */
  private int giver(long size) {
    IntArrayList candidates = givers(size);
    int found = -1;
    for (int at = candidates.size() - 1, tried = 0; at >= 0 && tried < GIVERS_TRIED; at--) {
      int bin = candidates.getInt(at);
      if (extra[bin].count(size) > 0) {
        if (couldFetch(bin, size)) {
          return bin;
        }
        found = found < 0 || isComplete(found) ? bin : found;
        tried++;
      }
    }
    return found;
  }

  /** The number of moves that would follow, up to a limit, if the item were out of the way. */
  int movesFreed(long size, int bin, int limit) {
    move(size, bin, -1);
    fetchInTurn(bin, limit);
    int freed = trials.size() - 1;
    while (!trials.isEmpty()) {
      Trial trial = trials.remove(trials.size() - 1);
      extra[trial.from] = extra[trial.from].with(trial.size);
      rooms[trial.from] -= trial.size;
      if (trial.delivers) {
        lacking[trial.to] = lacking[trial.to].with(trial.size);
        rooms[trial.to] += trial.size;
      }
    }
    return freed;
  }

  /** Makes the moves since the last call final, and returns them. */
  List<Trial> commit() {
    List<Trial> made = List.copyOf(trials);
    trials.clear();
    for (Trial trial : made) {
      IntArrayList bins = givers(trial.size);
      bins.removeInt(bins.lastIndexOf(trial.from));
    }
    return made;
  }
}
