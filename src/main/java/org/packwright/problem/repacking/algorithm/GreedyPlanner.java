package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.packwright.core.Search;
import org.packwright.problem.repacking.Bin;

/**
 * Gives each bin a goal by a {@link BinAssignment}, and moves items straight to bins that lack
 * them. Where no such move fits, it parks the item whose leaving frees the most moves. Where one
 * item is not enough, it empties a bin until what the bin lacks fits. It can get stuck.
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
    private static final int ITEMS_TRIED = 4;
    private static final int PARKINGS_COMPARED = 32;
    private static final int MOVES_FORESEEN = 32;

    private final MutableBins bins;
    private final Search<?> search;
    private final Errands errands;
    // By size, the bins that lack one; some entries are out of date.
    private final Map<Long, IntArrayList> takers = new HashMap<>();
    private final FirstFit completed;
    private final FirstFit others;

    Run(SourceAndTarget ends, Search<?> search) {
      this.search = search;
      bins = new MutableBins(ends.capacity(), ends.source(), search);
      errands = new Errands(ends, new BinAssignment(ends, search).goals);
      completed = new FirstFit(ends.size());
      others = new FirstFit(ends.size());
      for (int bin = 0; bin < ends.size(); bin++) {
        for (long size : errands.lacking[bin].sizes().toArray()) {
          takers(size).add(bin);
        }
        offerRoom(bin);
      }
    }

    private IntArrayList takers(long size) {
      return takers.computeIfAbsent(size, unused -> new IntArrayList());
    }

    Optional<MoveLog> plan() {
      long left = Long.MAX_VALUE;
      for (int idle = 0; idle <= IDLE_ROUNDS; ) {
        // First all that can go straight to its place, since each such move makes room for others.
        IntStream.range(0, bins.size()).forEach(this::fetch);
        parkWhereItFreesMost();
        IntStream.range(0, bins.size()).forEach(this::complete);
        long stillLacking = Arrays.stream(errands.lacking).mapToLong(Bin::itemCount).sum();
        if (stillLacking == 0) {
          return Optional.of(bins.log);
        }
        idle = stillLacking < left ? 0 : idle + 1;
        left = stillLacking;
        search.checkpoint();
      }
      return Optional.empty();
    }

    /** An item, and the number of moves that parking it makes possible. */
    private record Parking(long size, int bin, int freed) {}

    /**
     * Breaks the deadlocks that one parked item can break, each time by the best of the next few.
     */
    private void parkWhereItFreesMost() {
      IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
      IntStream.range(0, bins.size()).forEach(waiting::enqueue);
      while (!waiting.isEmpty()) {
        search.checkpoint();
        List<Parking> compared = new ArrayList<>();
        while (!waiting.isEmpty() && compared.size() < PARKINGS_COMPARED) {
          bestParking(waiting.dequeueInt()).ifPresent(compared::add);
        }
        compared.forEach(parking -> waiting.enqueue(parking.bin()));
        compared.stream()
            .max(Comparator.comparingInt(Parking::freed))
            .ifPresent(
                best -> {
                  move(best.size(), best.bin(), parkingPlace(best.size(), best.bin()));
                  fetch(best.bin());
                });
      }
    }

    private Optional<Parking> bestParking(int bin) {
      return errands
          .extra[bin]
          .sizes()
          .distinct()
          .filter(size -> errands.couldFetch(bin, size) && parkingPlace(size, bin) >= 0)
          .limit(ITEMS_TRIED)
          .mapToObj(size -> new Parking(size, bin, errands.movesFreed(size, bin, MOVES_FORESEEN)))
          .reduce((larger, smaller) -> larger.freed() > smaller.freed() ? larger : smaller);
    }

    /** Another bin with room for the item, or −1; room in a completed bin is of no other use. */
    private int parkingPlace(long size, int from) {
      int place = completed.first(size);
      if (place < 0) {
        others.set(from, 0);
        place = others.first(size);
        offerRoom(from);
      }
      return place;
    }

    private void complete(int bin) {
      do {
        fetch(bin);
      } while (!errands.isComplete(bin) && sendOneAway(bin));
    }

    private void fetch(int bin) {
      errands.fetchInTurn(bin, Integer.MAX_VALUE);
      commit();
    }

    private boolean sendOneAway(int bin) {
      others.set(bin, 0);
      boolean sent =
          send(bin, this::takerWithRoom) || send(bin, completed::first) || send(bin, others::first);
      offerRoom(bin);
      return sent;
    }

    private boolean send(int bin, LongToIntFunction destination) {
      for (long size : errands.extra[bin].sizes().toArray()) {
        int to = destination.applyAsInt(size);
        if (to >= 0) {
          move(size, bin, to);
          return true;
        }
      }
      return false;
    }

    private int takerWithRoom(long size) {
      IntArrayList candidates = takers(size);
      for (int at = candidates.size() - 1, tried = 0; at >= 0 && tried < TAKERS_TRIED; at--) {
        int taker = candidates.getInt(at);
        if (errands.lacking[taker].count(size) == 0) {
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
      errands.move(size, from, to);
      commit();
    }

    private void commit() {
      for (Errands.Trial move : errands.commit()) {
        bins.move(move.size(), move.from(), move.to());
        offerRoom(move.from());
        offerRoom(move.to());
      }
    }

    private void offerRoom(int bin) {
      boolean done = errands.isComplete(bin);
      completed.set(bin, done ? bins.room(bin) : 0);
      others.set(bin, done ? 0 : bins.room(bin));
    }
  }
}
