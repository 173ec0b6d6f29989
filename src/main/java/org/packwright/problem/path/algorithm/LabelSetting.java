package org.packwright.problem.path.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.items.algorithm.Choices;
import org.packwright.problem.items.algorithm.ParetoAlgorithm;
import org.packwright.problem.items.algorithm.Recurrence;
import org.packwright.problem.path.PathKnapsack;

/**
 * Dey, Kolay and Singh, Theorem 11, corrected: distances come first, and labels then flow only
 * along edges of shortest paths, so none is stale. Exact; time O(m·min(capacity, value)).
 *
 * <p>Items joined by edges of length 0 have no order, and among them the problem is the path
 * knapsack. The second variant crosses each such component by the sets of its items that a path has
 * visited.
 */
public final class LabelSetting extends ParetoAlgorithm<PathKnapsack> {
  /** Enough for any component of 14 items, and for larger ones with few edges. */
  private static final int MAX_STATES = 1 << 17;

  private final boolean crossesZeros;

  public LabelSetting(boolean crossesZeros) {
    super(
        crossesZeros ? "component-labels" : "label-setting",
        crossesZeros
            ? "label setting across small or sparse groups of items joined by zero lengths; exact"
            : "Pareto labels along shortest paths; exact; declines edges of length 0");
    this.crossesZeros = crossesZeros;
  }

  @Override
  protected Recurrence recurrence(PathKnapsack instance, Search<?> search) throws Unfit {
    Routes routes = new Routes(instance);
    int[] sources = routes.steps.sources();
    Adjacency zeros =
        Adjacency.of(
            routes.steps.size(),
            sources.length,
            arc -> sources[arc],
            arc ->
                routes.levels[sources[arc]] == routes.levels[routes.steps.target(arc)]
                    ? routes.steps.target(arc)
                    : sources[arc]);
    if (!crossesZeros && zeros.arcCount() > 0) {
      throw new Unfit("a shortest path has an edge of length 0");
    }
    List<IntArrayList> components = zeros.components();
    components.removeIf(
        each -> each.getInt(0) != instance.to() && routes.steps.degree(each.getInt(0)) == 0);
    components.sort(Comparator.comparingLong(component -> routes.levels[component.getInt(0)]));
    Sweep sweep = new Sweep(instance, routes, zeros, search);
    for (IntArrayList component : components) {
      sweep.cross(component);
    }
    return new Recurrence(sweep.choices, sweep.ending[instance.to()], UnaryOperator.identity());
  }

  /** Paths that end at an item, having visited these places of its component. */
  private record Visit(int item, BitSet visited) {}

  private static final class Sweep {
    private final int goal;
    private final Routes routes;
    private final Adjacency zeros;
    private final Search<?> search;
    private final Choices choices;
    // For each item, the paths that end just before it, in an earlier component, and those that end
    // at it.
    private final int[] before;
    private final int[] ending;
    private final int[] places;

    Sweep(PathKnapsack instance, Routes routes, Adjacency zeros, Search<?> search) {
      this.routes = routes;
      this.zeros = zeros;
      this.search = search;
      goal = instance.to();
      choices = new Choices(instance.items(), 0, search);
      before = new int[zeros.size()];
      ending = new int[zeros.size()];
      places = new int[zeros.size()];
      before[instance.from()] = Choices.START;
    }

    void cross(IntArrayList component) throws Unfit {
      int[] items = component.toIntArray();
      if (items.length == 1) {
        ending[items[0]] = choices.pairs(before[items[0]], Choices.part(items[0]));
      } else {
        wander(items);
      }
      for (int item : items) {
        for (int arc = routes.steps.start(item); arc < routes.steps.end(item); arc++) {
          int next = routes.steps.target(arc);
          if (routes.levels[next] > routes.levels[item]) {
            before[next] = choices.or(before[next], ending[item]);
          }
        }
      }
    }

    private void wander(int[] items) throws Unfit {
      Map<Visit, Integer> layer = new LinkedHashMap<>();
      for (int place = 0; place < items.length; place++) {
        places[items[place]] = place;
        extend(before[items[place]], new BitSet(), items[place], layer);
      }
      for (long states = 0; !layer.isEmpty(); ) {
        Map<Visit, Integer> longer = new LinkedHashMap<>();
        states += layer.size();
        for (Map.Entry<Visit, Integer> paths : layer.entrySet()) {
          search.checkpoint();
          if ((states + longer.size()) * (1 + items.length / 1024) > MAX_STATES) {
            throw new Unfit(
                "there are too many ways through "
                    + items.length
                    + " items joined by edges of length 0");
          }
          Visit visit = paths.getKey();
          ending[visit.item()] = choices.or(ending[visit.item()], paths.getValue());
          zeros
              .neighbours(visit.item())
              .filter(next -> visit.item() != goal && !visit.visited().get(places[next]))
              .forEach(next -> extend(paths.getValue(), visit.visited(), next, longer));
        }
        layer = longer;
      }
    }

    private void extend(int paths, BitSet visited, int item, Map<Visit, Integer> into) {
      BitSet more = (BitSet) visited.clone();
      more.set(places[item]);
      Visit visit = new Visit(item, more);
      int node = choices.orPairs(into.getOrDefault(visit, Choices.NONE), paths, Choices.part(item));
      if (node != Choices.NONE) {
        into.put(visit, node);
      }
    }
  }
}
