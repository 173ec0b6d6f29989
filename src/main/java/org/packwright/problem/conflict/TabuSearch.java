package org.packwright.problem.conflict;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import org.packwright.core.Numbers;
import org.packwright.core.Rng;
import org.packwright.core.Search;
import org.packwright.problem.items.Selection;

/**
 * A first good solution: puts in the item that gains most, throws out what is in its way, and bars
 * their return for a while.
 */
final class TabuSearch {
  private static final long MAX_WORK = 100_000_000;

  private final ConflictGraph graph;
  private final BitSet chosen = new BitSet();
  // For each item, the value and the weight of the chosen ones in conflict with it.
  private final long[] lostValue;
  private final long[] freedWeight;
  private final long[] barredUntil;
  private final Rng rng = new Rng(1);
  private long value;
  private long room;

  private TabuSearch(ConflictGraph graph) {
    this.graph = graph;
    lostValue = new long[graph.size];
    freedWeight = new long[graph.size];
    barredUntil = new long[graph.size];
    room = graph.capacity;
  }

  /** Reports its best solutions, and returns the best value. */
  static long run(ConflictGraph graph, long ideal, Search<Selection> search) {
    TabuSearch state = new TabuSearch(graph);
    long best = 0;
    long steps =
        Math.max(graph.size, Math.min((long) graph.size * graph.size, MAX_WORK / (graph.size + 1)));
    for (long step = 1; step <= steps && best < ideal; step++) {
      search.checkpoint();
      state.step(step);
      if (state.value > best) {
        best = state.value;
        graph.offer(search, IntArrayList.toList(state.chosen.stream()));
      }
    }
    return best;
  }

  private void step(long now) {
    int item = rng.oneIn(200) ? rng.below(graph.size) : mostPromising(now);
    if (item < 0 || chosen.get(item)) {
      return;
    }
    graph.neighbours.neighbours(item).filter(chosen::get).forEach(other -> drop(other, now));
    while (graph.weights[item] > room) {
      drop(
          chosen.previousSetBit(
              rng.oneIn(2) ? graph.size : Math.max(chosen.nextSetBit(0), rng.below(graph.size))),
          now);
    }
    flip(item, 1);
  }

  /**
   * Weight that does not fit is priced at the least efficient chosen item's rate, as is weight left
   * free.
   */
  private int mostPromising(long now) {
    int weakest = chosen.length() - 1;
    long rateValue = weakest < 0 ? 0 : graph.values[weakest];
    long rateWeight = weakest < 0 ? 1 : Math.max(1, graph.weights[weakest]);
    int best = -1;
    long bestGain = Long.MIN_VALUE;
    for (int i = 0, item = rng.below(graph.size);
        i < graph.size;
        i++, item = item + 1 == graph.size ? 0 : item + 1) {
      long gain = graph.values[item] - lostValue[item];
      if (gain > bestGain && barredUntil[item] < now && !chosen.get(item)) {
        long over = graph.weights[item] - freedWeight[item] - room;
        gain -=
            over > 0 ? Math.min(value, Numbers.floorOfProductOver(over, rateValue, rateWeight)) : 0;
        if (gain > bestGain) {
          bestGain = gain;
          best = item;
        }
      }
    }
    return best;
  }

  private void drop(int item, long now) {
    flip(item, -1);
    barredUntil[item] = now + 3 + rng.below(10);
  }

  private void flip(int item, int sign) {
    chosen.set(item, sign > 0);
    value += sign * graph.values[item];
    room -= sign * graph.weights[item];
    for (int arc = graph.neighbours.start(item); arc < graph.neighbours.end(item); arc++) {
      lostValue[graph.neighbours.target(arc)] += sign * graph.values[item];
      freedWeight[graph.neighbours.target(arc)] += sign * graph.weights[item];
    }
  }
}
