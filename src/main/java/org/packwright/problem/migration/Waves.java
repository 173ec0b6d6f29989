package org.packwright.problem.migration;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.packwright.core.Internal;
import org.packwright.problem.bins.BinVerifier;
import org.packwright.problem.bins.Inventory;

/**
 * Groups a valid plan's moves into waves. A move goes in the earliest wave in which its bin obeys
 * every rule with all the items that have come before it in the plan, and with those whose own wave
 * is not over yet.
 */
@Internal
public final class Waves {
  private record Departure(int item, int wave) {}

  private Waves() {}

  /** The positions of the moves of each wave. */
  static List<List<Integer>> of(Migration instance, MigrationPlan plan) {
    Inventory inventory = instance.inventory();
    MigrationVerifier state = new MigrationVerifier(instance, instance.sources());
    Map<Integer, NavigableSet<Departure>> departures = new HashMap<>();
    IntFunction<NavigableSet<Departure>> latestFirst =
        bin ->
            departures.computeIfAbsent(
                bin,
                first ->
                    new TreeSet<>(
                        Comparator.comparingInt(Departure::wave)
                            .thenComparingInt(Departure::item)
                            .reversed()));
    int[] freeFrom = new int[inventory.itemCount()];
    List<List<Integer>> waves = new ArrayList<>();
    for (int at = 0; at < plan.moves().size(); at++) {
      int item = inventory.findItem(plan.moves().get(at).item()).orElseThrow();
      int from = state.place(item);
      state.apply(plan.moves().get(at));
      int wave =
          earliest(
              state.bin(state.place(item)), latestFirst.apply(state.place(item)), freeFrom[item]);
      latestFirst.apply(from).add(new Departure(item, wave));
      freeFrom[item] = wave + 1;
      if (wave == waves.size()) {
        waves.add(new ArrayList<>());
      }
      waves.get(wave).add(at);
    }
    return waves.stream().map(List::copyOf).toList();
  }

  private static int earliest(BinVerifier bin, Set<Departure> latestFirst, int wave) {
    IntList lingering = new IntArrayList();
    for (Departure departure : latestFirst) {
      if (departure.wave() < wave) {
        break;
      } else if (!bin.contents().containsKey(departure.item())) {
        bin.add(departure.item(), 1);
        lingering.add(departure.item());
        wave = bin.breach().isPresent() ? departure.wave() + 1 : wave;
      }
    }
    lingering.forEach((int item) -> bin.remove(item));
    return wave;
  }

  /** The same moves, wave by wave. */
  public static MigrationPlan sorted(Migration instance, MigrationPlan plan) {
    return new MigrationPlan(
        of(instance, plan).stream().flatMap(List::stream).map(plan.moves()::get).toList());
  }
}
