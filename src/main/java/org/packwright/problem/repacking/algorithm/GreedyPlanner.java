package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.packwright.core.Search;
import org.packwright.problem.repacking.Bin;

/**
 * Gives each bin a goal and completes the bins one by one: it fetches what the bin lacks, and sends
 * away only what is in the way. That goes straight to a bin that lacks it if one has room, and else
 * waits in a completed bin, so most items move once and few more than twice. It can get stuck.
 */
public final class GreedyPlanner extends Planner {
  public GreedyPlanner() {
    super(
        "greedy",
        "moves items straight to their goal bins, parking them when it must; any size; no"
            + " guarantee");
  }

  @Override
  Optional<String> objection(SourceAndTarget ends) {
    return Optional.empty();
  }

  @Override
  Optional<MoveLog> plan(SourceAndTarget ends, Search<?> search) {
    return new Run(ends, search).plan();
  }

  private static final class Run {
    private static final int TAKERS_TRIED = 32;
    private static final int IDLE_ROUNDS = 2;

    private final MutableBins bins;
    private final Search<?> search;
    private final Bin[] lacking;
    private final Bin[] extra;
    // By size, the bins that lack one and those that have one too many; some entries are out of
    // date.
    private final Map<Long, IntArrayList> takers = new HashMap<>();
    private final Map<Long, IntArrayList> givers = new HashMap<>();
    private final FirstFit completed;
    private final FirstFit others;

    Run(SourceAndTarget ends, Search<?> search) {
      this.search = search;
      bins = new MutableBins(ends.capacity(), ends.source(), search);
      List<Bin> goals = ends.goals();
      lacking =
          IntStream.range(0, ends.size())
              .mapToObj(bin -> goals.get(bin).minus(bins.bin(bin)))
              .toArray(Bin[]::new);
      extra =
          IntStream.range(0, ends.size())
              .mapToObj(bin -> bins.bin(bin).minus(goals.get(bin)))
              .toArray(Bin[]::new);
      completed = new FirstFit(ends.size());
      others = new FirstFit(ends.size());
      for (int bin = 0; bin < ends.size(); bin++) {
        for (long size : lacking[bin].sizes().toArray()) {
          list(takers, size).add(bin);
        }
        for (long size : extra[bin].sizes().toArray()) {
          list(givers, size).add(bin);
        }
        offerRoom(bin);
      }
    }

    private static IntArrayList list(Map<Long, IntArrayList> lists, long size) {
      return lists.computeIfAbsent(size, unused -> new IntArrayList());
    }

    Optional<MoveLog> plan() {
      long left = Long.MAX_VALUE;
      for (int idle = 0; idle <= IDLE_ROUNDS; ) {
        // First all that can go straight to its place, since each such move makes room for others.
        for (int before = -1, passes = 0; before < bins.log.length() && passes < 8; passes++) {
          before = bins.log.length();
          IntStream.range(0, bins.size()).forEach(this::fetch);
        }
        IntStream.range(0, bins.size()).forEach(this::complete);
        long stillLacking = Arrays.stream(lacking).mapToLong(Bin::itemCount).sum();
        if (stillLacking == 0) {
          return Optional.of(bins.log);
        }
        idle = stillLacking < left ? 0 : idle + 1;
        left = stillLacking;
        search.checkpoint();
      }
      return Optional.empty();
    }

    private void complete(int bin) {
      do {
        fetch(bin);
      } while (lacking[bin].itemCount() > 0 && sendOneAway(bin));
    }

    private void fetch(int bin) {
      for (long size : lacking[bin].sizes().toArray()) {
        if (size <= bins.room(bin)) {
          IntArrayList candidates = list(givers, size);
          while (extra[candidates.topInt()].count(size) == 0) {
            candidates.popInt();
          }
          move(size, candidates.topInt(), bin);
        }
      }
    }

    private boolean sendOneAway(int bin) {
      completed.set(bin, 0);
      others.set(bin, 0);
      boolean sent =
          send(bin, this::takerWithRoom) || send(bin, completed::first) || send(bin, others::first);
      offerRoom(bin);
      return sent;
    }

    private boolean send(int bin, LongToIntFunction destination) {
      for (int item = 0; item < extra[bin].itemCount(); item++) {
        int to = destination.applyAsInt(extra[bin].size(item));
        if (to >= 0) {
          move(extra[bin].size(item), bin, to);
          return true;
        }
      }
      return false;
    }

    private int takerWithRoom(long size) {
      IntArrayList candidates = list(takers, size);
      for (int at = candidates.size() - 1, tried = 0; at >= 0 && tried < TAKERS_TRIED; at--) {
        int taker = candidates.getInt(at);
        if (lacking[taker].count(size) == 0) {
          candidates.removeInt(at);
        } else if (bins.room(taker) >= size) {
          return taker;
        } else {
          tried++;
        }
      }
      return -1;
    }

    private void move(long size, int from, int to) {
      bins.move(size, from, to);
      extra[from] = extra[from].without(size);
      if (lacking[to].count(size) > 0) {
        lacking[to] = lacking[to].without(size);
      } else {
        extra[to] = extra[to].with(size);
        list(givers, size).add(to);
      }
      offerRoom(from);
      offerRoom(to);
    }

    private void offerRoom(int bin) {
      boolean done = lacking[bin].itemCount() == 0;
      completed.set(bin, done ? bins.room(bin) : 0);
      others.set(bin, done ? 0 : bins.room(bin));
    }
  }
}
