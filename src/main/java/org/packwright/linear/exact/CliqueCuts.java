package org.packwright.linear.exact;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts for binary variables of which no two can both be 1. A clique grows by one variable with each
 * rounding.
 */
final class CliqueCuts {
  private static final int MAX_VARIABLES = 400;
  private static final long MAX_PAIRS = 2_000_000;

  private final Box box;
  private final Ledger ledger;
  private final Steering steering;
  // The binary variables, the largest in the relaxation first.
  private final int[] candidates;
  private final @Nullable Inequality[][] excludedBy;

  CliqueCuts(Box box, Ledger ledger, Steering steering, List<Inequality> rows) {
    this.box = box;
    this.ledger = ledger;
    this.steering = steering;
    candidates =
        IntStream.of(steering.core)
            .filter(variable -> box.lower[variable] == 0 && box.upper[variable] == 1)
            .boxed()
            .sorted(Comparator.comparingDouble(variable -> -steering.point[variable]))
            .limit(MAX_VARIABLES)
            .mapToInt(variable -> variable)
            .toArray();
    excludedBy = new Inequality[candidates.length][candidates.length];
    Int2IntOpenHashMap ranks =
        new Int2IntOpenHashMap(candidates, IntStream.range(0, candidates.length).toArray());
    long pairs = 0;
    for (int at = 0; at < rows.size() && pairs < MAX_PAIRS; at++) {
      pairs += note(rows.get(at), ranks);
    }
  }

  /** Returns the number of pairs that it looked at. */
  private long note(Inequality row, Int2IntOpenHashMap ranks) {
    int[] members =
        IntStream.range(0, row.size())
            .filter(at -> row.amounts[at] > 0 && ranks.containsKey(row.variables[at]))
            .toArray();
    double room = row.limit.doubleValue();
    for (int at = 0; members.length > 1 && at < row.size(); at++) {
      room -=
          (double) row.amounts[at]
              * (double) box.least(row.variables[at], Long.signum(row.amounts[at]));
    }
    for (int a : members) {
      for (int b : members) {
        if (a != b && (double) row.amounts[a] + (double) row.amounts[b] > room) {
          excludedBy[ranks.get(row.variables[a])][ranks.get(row.variables[b])] = row;
        }
      }
    }
    return (long) members.length * members.length;
  }

  /**
   * A greedy clique from each fractional variable that no earlier one has, where the relaxation's
   * point breaks it.
   */
  List<Inequality> violated() {
    List<Inequality> cuts = new ArrayList<>();
    BitSet covered = new BitSet();
    for (int first = 0; first < candidates.length; first++) {
      if (!covered.get(first) && steering.isFractional(candidates[first])) {
        IntList clique = cliqueWith(first);
        if (clique.intStream().mapToDouble(rank -> steering.point[candidates[rank]]).sum() > 1.05) {
          clique.forEach((int rank) -> covered.set(rank));
          cuts.add(cut(clique));
        }
      }
    }
    return cuts.stream().filter(cut -> RoundingCuts.cutsOff(cut, steering)).toList();
  }

  private IntList cliqueWith(int first) {
    IntList clique = IntArrayList.of(first);
    for (int rank = 0; rank < candidates.length; rank++) {
      @Nullable Inequality[] excluding = excludedBy[rank];
      if (excluding[first] != null
          && clique.intStream().allMatch(member -> excluding[member] != null)) {
        clique.add(rank);
      }
    }
    return clique;
  }

  private Inequality cut(IntList clique) {
    Inequality cut = pair(clique.getInt(0), clique.getInt(1));
    for (int size = 2; size < clique.size(); size++) {
      List<Inequality> parts = new ArrayList<>(List.of(cut));
      List<BigInteger> factors = new ArrayList<>(List.of(BigInteger.valueOf(size - 1L)));
      for (int at = 0; at < size; at++) {
        parts.add(pair(clique.getInt(at), clique.getInt(size)));
        factors.add(BigInteger.ONE);
      }
      cut = atMostOne(new Combination(parts, factors), clique.subList(0, size + 1), size);
    }
    return cut;
  }

  private Inequality pair(int a, int b) {
    Inequality row = requireNonNull(excludedBy[a][b]);
    long larger =
        IntStream.of(a, b)
            .mapToLong(rank -> row.amounts[Arrays.binarySearch(row.variables, candidates[rank])])
            .max()
            .orElseThrow();
    return atMostOne(Combination.of(row), IntList.of(a, b), larger);
  }

  private Inequality atMostOne(Combination sum, IntList ranks, long divisor) {
    return ledger.round(
        sum,
        ranks.intStream().map(rank -> candidates[rank]).sorted().toArray(),
        ranks.intStream().mapToLong(rank -> 1).toArray(),
        BigInteger.valueOf(divisor));
  }
}
