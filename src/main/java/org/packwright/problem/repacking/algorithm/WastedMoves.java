package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.packwright.core.Search;
import org.packwright.problem.repacking.Bin;

/**
 * Shortens a plan. An item that goes from A to B and later on to C can wait in A and go to C at
 * once, if A has room for it meanwhile. The same pass on the reversed plan lets items go early.
 */
public final class WastedMoves {
  private static final int MAX_ROUNDS = 4;

  /** Looking further back than this in one bin's history would make the pass quadratic. */
  private static final int MAX_LOOK_BACK = 500;

  private final long capacity;
  private final MoveLog plan;
  // For each bin, the times at which its load changed, and its load from each on.
  private final IntArrayList[] times;
  private final LongArrayList[] loads;
  // For each bin, the moves that brought the items that it still holds.
  private final IntArrayList[] arrivals;
  // For each move: where it starts now, and the move that brought its item there, or −1.
  private final int[] origins;
  private final int[] previous;
  private final BitSet dropped = new BitSet();

  private WastedMoves(long capacity, long[] startLoads, MoveLog plan) {
    this.capacity = capacity;
    this.plan = plan;
    times =
        Arrays.stream(startLoads)
            .mapToObj(load -> IntArrayList.of(-1))
            .toArray(IntArrayList[]::new);
    loads = Arrays.stream(startLoads).mapToObj(LongArrayList::of).toArray(LongArrayList[]::new);
    arrivals =
        Stream.generate(IntArrayList::new).limit(startLoads.length).toArray(IntArrayList[]::new);
    origins = new int[plan.length()];
    previous = new int[plan.length()];
  }

  public static MoveLog remove(SourceAndTarget ends, MoveLog plan, Search<?> search) {
    long[] loads = ends.source().stream().mapToLong(Bin::load).toArray();
    for (int round = 0, before = Integer.MAX_VALUE;
        round < MAX_ROUNDS && plan.length() < before - before / 200;
        round++) {
      before = plan.length();
      for (int direction = 0; direction < 2; direction++) {
        WastedMoves pass = new WastedMoves(ends.capacity(), loads, plan);
        plan = new MoveLog().addReversed(pass.postponed(search), bin -> bin);
        loads = Arrays.stream(pass.loads).mapToLong(LongArrayList::topLong).toArray();
      }
    }
    return plan;
  }

  private MoveLog postponed(Search<?> search) {
    for (int move = 0; move < plan.length(); move++) {
      if (move % 1024 == 0) {
        search.checkpoint();
      }
      take(move);
    }
    MoveLog kept = new MoveLog();
    for (int move = dropped.nextClearBit(0);
        move < plan.length();
        move = dropped.nextClearBit(move + 1)) {
      kept.add(plan.size(move), origins[move], plan.to(move));
    }
    return kept;
  }

  private void take(int move) {
    long size = plan.size(move);
    origins[move] = plan.from(move);
    previous[move] = popArrival(plan.from(move), size);
    int steps = 0;
    for (int earlier = previous[move], until = move;
        earlier >= 0 && steps++ < 16;
        earlier = previous[earlier]) {
      if (hasRoom(origins[earlier], earlier, size)) {
        // The item stays where that move found it: undo each stay since.
        for (int stay = previous[move]; stay >= earlier; until = stay, stay = previous[stay]) {
          shift(plan.to(stay), stay, until, -size);
          dropped.set(stay);
        }
        until = move;
        shift(origins[earlier], earlier, move, size);
        origins[move] = origins[earlier];
        previous[move] = previous[earlier];
      }
    }
    if (origins[move] == plan.to(move)) {
      dropped.set(move);
      if (previous[move] >= 0) {
        arrivals[plan.to(move)].add(previous[move]);
      }
    } else {
      record(origins[move], move, -size);
      record(plan.to(move), move, size);
      arrivals[plan.to(move)].add(move);
    }
  }

  private int popArrival(int bin, long size) {
    for (int at = arrivals[bin].size() - 1;
        at >= Math.max(0, arrivals[bin].size() - MAX_LOOK_BACK);
        at--) {
      if (plan.size(arrivals[bin].getInt(at)) == size) {
        return arrivals[bin].removeInt(at);
      }
    }
    return -1;
  }

  /** Whether the bin could have held one more item since this move. */
  private boolean hasRoom(int bin, int since, long size) {
    for (int at = times[bin].size() - 1; times[bin].getInt(at) >= since; at--) {
      if (loads[bin].getLong(at) + size > capacity || times[bin].size() - at > MAX_LOOK_BACK) {
        return false;
      }
    }
    return true;
  }

  private void shift(int bin, int from, int until, long change) {
    for (int at = times[bin].size() - 1; times[bin].getInt(at) >= from; at--) {
      if (times[bin].getInt(at) < until) {
        loads[bin].set(at, loads[bin].getLong(at) + change);
      }
    }
  }

  private void record(int bin, int move, long change) {
    times[bin].add(move);
    loads[bin].add(loads[bin].topLong() + change);
  }
}
