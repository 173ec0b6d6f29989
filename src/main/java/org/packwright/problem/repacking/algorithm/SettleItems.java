package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.core.Search;

/**
 * Kam et al., Theorem 15. When the capacity and all sizes are powers of two, there is a plan
 * exactly when the free space is at least the largest size that must move. Sizes are settled from
 * the largest down, each move made possible by gathering free space in one bin.
 *
 * <p>The paper overlooks that this bin may be the one that gives or takes the item. Both are
 * handled here.
 */
public final class SettleItems extends Planner {
  public SettleItems() {
    super(
        "settle-items",
        "SettleItems (Kam et al.); decides feasibility and finds a plan when all numbers are powers"
            + " of two");
  }

  /** Powers of two are counted in the smallest size, so that halves and quarters qualify. */
  private static long unit(SourceAndTarget ends) {
    return Arrays.stream(ends.units().sizes()).min().orElse(1);
  }

  @Override
  Optional<String> objection(SourceAndTarget ends) {
    long unit = unit(ends);
    return LongStream.concat(LongStream.of(ends.capacity()), Arrays.stream(ends.units().sizes()))
        .filter(number -> number % unit != 0 || Long.bitCount(number / unit) != 1)
        .boxed()
        .findFirst()
        .map(
            odd ->
                "it needs the capacity and the sizes to be powers of two, and "
                    + ends.units().stated(odd).toPlainString()
                    + " is no such multiple of the smallest size");
  }

  @Override
  Optional<MoveLog> plan(SourceAndTarget ends, Search<?> search) {
    Run run = new Run(ends, search);
    // Bins of the two ends are in one class while they agree in all the sizes settled so far.
    int[] ownClass = new int[ends.size()];
    int[] goalClass = new int[ends.size()];
    for (long size : ends.units().sizes()) {
      search.checkpoint();
      int[] counts =
          IntStream.range(0, ends.size()).map(bin -> run.bins.bin(bin).count(size)).toArray();
      int[] wanted = ends.target().stream().mapToInt(bin -> bin.count(size)).toArray();
      int[] own = byClassAndCount(ownClass, counts, bin -> run.bins.room(bin));
      int[] goals = byClassAndCount(goalClass, wanted, bin -> 0);
      IntArrayList givers = new IntArrayList();
      IntArrayList takers = new IntArrayList();
      for (int place = 0, refined = 0, lastClass = 0; place < own.length; place++) {
        for (int lead = counts[own[place]] - wanted[goals[place]];
            lead != 0;
            lead -= Integer.signum(lead)) {
          (lead > 0 ? givers : takers).add(own[place]);
        }
        refined +=
            place > 0
                    && (goalClass[goals[place]] != lastClass
                        || wanted[goals[place]] != wanted[goals[place - 1]])
                ? 1
                : 0;
        lastClass = goalClass[goals[place]];
        ownClass[own[place]] = refined;
        goalClass[goals[place]] = refined;
      }
      for (int i = 0; i < givers.size(); i++) {
        run.transfer(size, givers.getInt(i), takers.getInt(i));
      }
    }
    return Optional.of(run.bins.log);
  }

  /**
   * The mapping step: within a class, bins pair up in the order of their counts, and the roomiest
   * take what is to be taken.
   */
  private static int[] byClassAndCount(int[] classes, int[] counts, IntToLongFunction room) {
    return IntStream.range(0, classes.length)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(bin -> classes[bin])
                .thenComparingInt(bin -> counts[bin])
                .thenComparingLong(room::applyAsLong))
        .mapToInt(bin -> bin)
        .toArray();
  }

  private static final class Run {
    private final MutableBins bins;
    private final long unit;
    private final FirstFit room;
    // For each power of two, the bins whose free space has it as a binary digit: the paper's slack
    // items.
    private final BitSet[] holders =
        Stream.generate(BitSet::new).limit(Long.SIZE).toArray(BitSet[]::new);

    Run(SourceAndTarget ends, Search<?> search) {
      bins = new MutableBins(ends.capacity(), ends.source(), search);
      unit = unit(ends);
      room = new FirstFit(ends.size());
      IntStream.range(0, ends.size()).forEach(bin -> noteRoom(bin, 0));
    }

    void transfer(long size, int giver, int taker) {
      while (room.first(size) < 0) {
        mergeSlack();
      }
      int host = room.first(size);
      if (bins.room(taker) >= size) {
        move(size, giver, taker);
      } else if (bins.room(giver) >= size) {
        moveBundle(size - bins.room(taker), size / 2, taker, giver);
        move(size, giver, taker);
      } else {
        move(size, giver, host);
        moveBundle(size - bins.room(taker), size / 2, taker, giver);
        move(size, host, taker);
      }
    }

    /**
     * Joins two equal slack items into one of twice the size. With enough free space and no bin
     * that has it all, two exist.
     */
    private void mergeSlack() {
      int power = Long.SIZE - 1;
      while (holders[power].nextSetBit(holders[power].nextSetBit(0) + 1) < 0) {
        power--;
      }
      int first = holders[power].nextSetBit(0);
      long slack = unit << power;
      moveBundle(
          slack - bins.room(first) % slack, slack, first, holders[power].nextSetBit(first + 1));
    }

    /**
     * Moves items no larger than {@code largest} that total exactly {@code amount}. For powers of
     * two, largest first finds them.
     */
    private void moveBundle(long amount, long largest, int from, int to) {
      for (long size : bins.bin(from).sizes().toArray()) {
        if (size <= Math.min(largest, amount)) {
          amount -= size;
          move(size, from, to);
        }
      }
    }

    private void move(long size, int from, int to) {
      bins.move(size, from, to);
      noteRoom(from, bins.room(from) - size);
      noteRoom(to, bins.room(to) + size);
    }

    private void noteRoom(int bin, long before) {
      room.set(bin, bins.room(bin));
      for (long changed = (before / unit) ^ (bins.room(bin) / unit);
          changed != 0;
          changed &= changed - 1) {
        holders[Long.numberOfTrailingZeros(changed)].flip(bin);
      }
    }
  }
}
