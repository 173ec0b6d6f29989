package org.packwright.problem.path;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.packwright.core.Numbers;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.problem.items.Selection;
import org.packwright.problem.subgraph.Labels;
import org.packwright.problem.subgraph.ParetoAlgorithm;
import org.packwright.problem.subgraph.ValueSolver;
import org.packwright.problem.subgraph.Witness;

/**
 * Dey, Kolay and Singh, Theorem 11, corrected: distances come first, and labels then flow only
 * along edges of shortest paths, so none is stale. Exact; time O(m·min(capacity, value)).
 *
 * <p>Items joined by edges of length 0 have no order, and among them the problem is the path
 * knapsack. The second variant tries every simple path within each such component.
 */
final class LabelSetting extends ParetoAlgorithm<PathKnapsack> {
  private static final int MAX_COMPONENT = 10;

  private final int largestComponent;

  LabelSetting(boolean crossesZeros) {
    super(
        crossesZeros ? "component-labels" : "label-setting",
        crossesZeros
            ? "label setting across groups of up to "
                + MAX_COMPONENT
                + " items joined by zero lengths; exact"
            : "Pareto labels along shortest paths; exact; declines edges of length 0");
    largestComponent = crossesZeros ? MAX_COMPONENT : 1;
  }

  @Override
  protected ValueSolver solver(PathKnapsack instance, Search<Selection> search) throws Unfit {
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
    List<IntArrayList> components = new ArrayList<>(zeros.components());
    if (components.stream().anyMatch(component -> component.size() > largestComponent)) {
      throw new Unfit(
          largestComponent == 1
              ? "a shortest path has an edge of length 0"
              : "more than " + largestComponent + " items are joined by edges of length 0");
    }
    components.sort(Comparator.comparingLong(component -> routes.levels[component.getInt(0)]));
    Adjacency backwards = routes.steps.reversed();
    long[] stillToCome =
        routes.toEnd(instance, backwards, backwards.sources(), item -> false, Numbers.MAX_TOTAL).to;
    return values -> {
      Sweep sweep = new Sweep(instance, routes, zeros, stillToCome, values, search);
      components.forEach(sweep::cross);
      return sweep.arrived.best();
    };
  }

  private static final class Sweep {
    private final PathKnapsack instance;
    private final Routes routes;
    private final Adjacency zeros;
    private final long[] stillToCome;
    private final long[] values;
    private final Search<?> search;
    // For each item, the paths that end just before it, in an earlier component.
    private final Map<Integer, Labels> waiting = new HashMap<>();
    private final BitSet visited = new BitSet();
    private Labels arrived = Labels.EMPTY;
    private long labelCount;

    Sweep(
        PathKnapsack instance,
        Routes routes,
        Adjacency zeros,
        long[] stillToCome,
        long[] values,
        Search<?> search) {
      this.instance = instance;
      this.routes = routes;
      this.zeros = zeros;
      this.stillToCome = stillToCome;
      this.values = values;
      this.search = search;
      waiting.put(instance.from(), Labels.START);
    }

    void cross(IntArrayList component) {
      for (int entry : component.toIntArray()) {
        Labels before = Objects.requireNonNullElse(waiting.remove(entry), Labels.EMPTY);
        labelCount -= before.size();
        visit(entry, before);
      }
    }

    private void visit(int item, Labels before) {
      search.checkpoint();
      search.reserve(2L * Labels.BYTES_PER_LABEL * labelCount);
      long room =
          instance.items().capacity()
              - Math.min(stillToCome[item], instance.items().capacity() + 1);
      Labels here =
          room < 0
              ? Labels.EMPTY
              : Labels.EMPTY.or(
                  before,
                  instance.items().weight(item),
                  values[item],
                  Witness.NONE.then(item),
                  room);
      if (item == instance.to()) {
        arrived = arrived.or(here);
      } else if (!here.isEmpty()) {
        visited.set(item);
        routes
            .steps
            .neighbours(item)
            .filter(next -> routes.levels[next] > routes.levels[item])
            .forEach(
                next -> {
                  Labels known = waiting.getOrDefault(next, Labels.EMPTY);
                  Labels merged = known.or(here);
                  labelCount += merged.size() - known.size();
                  waiting.put(next, merged);
                });
        zeros
            .neighbours(item)
            .filter(next -> !visited.get(next))
            .forEach(next -> visit(next, here));
        visited.clear(item);
      }
    }
  }
}
