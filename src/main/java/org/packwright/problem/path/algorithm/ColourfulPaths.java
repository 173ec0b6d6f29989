package org.packwright.problem.path.algorithm;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.Distances;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.algorithm.Labels;
import org.packwright.problem.items.algorithm.PartialSolution;
import org.packwright.problem.path.PathKnapsack;

/**
 * The dynamic program of Dey, Kolay and Singh, Theorem 10: the most valuable path that fits and
 * whose inner items all differ in colour. It is exact for the colouring that it is given. With c
 * colours, m edges and lists of at most L undominated paths, it takes time O(2^c·m·L) and memory
 * O(2^c·n·L).
 */
final class ColourfulPaths {
  /** A map's entry with its key and an empty list. */
  private static final long BYTES_PER_STATE = 150;

  private final PathKnapsack instance;
  private final Items items;
  private final Adjacency graph;

  /** For each item, the least weight of the items after it on a way to the end. */
  private final long[] weightAfter;

  ColourfulPaths(PathKnapsack instance) {
    this.instance = instance;
    items = instance.items();
    graph = instance.graph();
    weightAfter = weightBetween(instance.to(), instance.from());
  }

  /**
   * The least weight of a way from one end of the path up to, but without, each item. No way passes
   * through the other end.
   */
  private long[] weightBetween(int end, int otherEnd) {
    int[] sources = graph.sources();
    return new Distances(
            graph,
            IntStream.of(end),
            arc -> sources[arc] == otherEnd ? -1 : items.weight(sources[arc]),
            items.capacity())
        .to;
  }

  /**
   * The items between the ends that a path which fits may hold: those for which the lightest ways
   * to both ends fit together. The program reaches no others, so their colours do not matter.
   */
  int[] usableItems() {
    long[] weightBefore = weightBetween(instance.from(), instance.to());
    return IntStream.range(0, items.size())
        .filter(item -> !isEnd(item) && weightBefore[item] <= mostUpTo(item) - items.weight(item))
        .toArray();
  }

  /** The most of these inner items that fit beside the two ends: no path that fits holds more. */
  int mostThatFit(int[] inner) {
    long room =
        items.capacity()
            - IntStream.of(instance.from(), instance.to())
                .distinct()
                .mapToLong(items::weight)
                .sum();
    int count = 0;
    for (long weight : IntStream.of(inner).mapToLong(items::weight).sorted().toArray()) {
      if (weight > room) {
        break;
      }
      room -= weight;
      count++;
    }
    return count;
  }

  /**
   * The best colourful path, if one fits.
   *
   * @param colours of each item, from 0 to 30; those of the ends are ignored
   */
  Optional<int[]> best(int[] colours, Search<?> search) {
    Labels arrived = Labels.EMPTY;
    // The paths of one number of items.
    Map<State, Labels> layer =
        Map.of(new State(instance.from(), 0), extend(Labels.EMPTY, Labels.START, instance.from()));
    for (long layerBytes = 0; !layer.isEmpty(); ) {
      Map<State, Labels> next = new HashMap<>();
      long nextBytes = 0;
      for (Map.Entry<State, Labels> entry : layer.entrySet()) {
        search.checkpoint();
        search.reserve(layerBytes + nextBytes);
        if (entry.getKey().last() == instance.to()) {
          arrived = arrived.or(entry.getValue());
        } else {
          nextBytes += addSteps(entry.getKey(), entry.getValue(), colours, next);
        }
      }
      layer = next;
      layerBytes = nextBytes;
    }
    return arrived.best();
  }

  /** The last item of some paths, and their colours as bits. */
  private record State(int last, int used) {
    @Override
    public int hashCode() {
      // The default, 31·last + used, sends many states to each bucket.
      return last * 0x9E3779B9 + used;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state && last == state.last && used == state.used;
    }
  }

  /** Adds these paths, each one item longer, to the next layer; returns the bytes that it gains. */
  private long addSteps(State state, Labels paths, int[] colours, Map<State, Labels> next) {
    long bytes = 0;
    for (int arc = graph.start(state.last()); arc < graph.end(state.last()); arc++) {
      int item = graph.target(arc);
      int colour = isEnd(item) ? 0 : 1 << colours[item];
      if (item != instance.from() && (state.used() & colour) == 0) {
        State reached = new State(item, state.used() | colour);
        Labels known = next.getOrDefault(reached, Labels.EMPTY);
        Labels merged = extend(known, paths, item);
        if (!merged.isEmpty()) {
          next.put(reached, merged);
          // Twice, for the witnesses from earlier layers that the labels keep alive.
          bytes += 2L * Labels.BYTES_PER_LABEL * (merged.size() - known.size());
          bytes += known.isEmpty() ? BYTES_PER_STATE : 0;
        }
      }
    }
    return bytes;
  }

  private Labels extend(Labels known, Labels before, int item) {
    return known.or(
        before,
        items.weight(item),
        items.value(item),
        PartialSolution.NONE.then(item),
        mostUpTo(item));
  }

  /** What a path may weigh up to and with this item, and still arrive; negative if none can. */
  private long mostUpTo(int item) {
    return weightAfter[item] == Distances.UNREACHED ? -1 : items.capacity() - weightAfter[item];
  }

  private boolean isEnd(int item) {
    return item == instance.from() || item == instance.to();
  }
}
