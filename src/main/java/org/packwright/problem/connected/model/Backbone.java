package org.packwright.problem.connected.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.packwright.graph.Adjacency;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Items;

/**
 * A light tree on the required items: each in turn joins by a lightest path (Takahashi and
 * Matsuyama, 1980). It only places a model's origin, so nothing is lost if it is too heavy or
 * leaves some out.
 */
final class Backbone {
  static final int NO_ARC = -1;

  final BitSet items = new BitSet();

  /** For each item the arc from its parent, and its depth; 0 outside the tree. */
  final int[] arcsInto;

  final int[] depths;

  private final int[] sources;

  private record Reached(long weight, int item, int arc) {}

  Backbone(ConnectedKnapsack instance) {
    Adjacency graph = instance.graph();
    sources = graph.sources();
    arcsInto = new int[graph.size()];
    depths = new int[graph.size()];
    Arrays.fill(arcsInto, NO_ARC);
    instance.required().stream().limit(1).forEach(items::set);
    BitSet required = new BitSet();
    instance.required().forEach(required::set);
    for (boolean grew = true; grew; ) {
      required.andNot(items);
      grew = !required.isEmpty() && joinNearest(required, graph, instance.items());
    }
  }

  private boolean joinNearest(BitSet wanted, Adjacency graph, Items weights) {
    PriorityQueue<Reached> open =
        new PriorityQueue<>(
            Comparator.comparingLong(Reached::weight).thenComparingInt(Reached::item));
    items.stream().forEach(item -> open.add(new Reached(0, item, NO_ARC)));
    // All arcs into an item cost the same, so the first to reach it is the best.
    BitSet seen = (BitSet) items.clone();
    int[] arcs = new int[graph.size()];
    while (!open.isEmpty()) {
      Reached next = open.remove();
      arcs[next.item()] = next.arc();
      if (wanted.get(next.item())) {
        addPath(next.item(), arcs);
        return true;
      }
      for (int arc = graph.start(next.item()); arc < graph.end(next.item()); arc++) {
        int item = graph.target(arc);
        if (!seen.get(item)) {
          seen.set(item);
          open.add(new Reached(next.weight() + weights.weight(item), item, arc));
        }
      }
    }
    return false;
  }

  private void addPath(int end, int[] arcs) {
    IntArrayList path = new IntArrayList();
    for (int item = end; !items.get(item); item = sources[arcs[item]]) {
      path.add(item);
    }
    while (!path.isEmpty()) {
      int item = path.popInt();
      items.set(item);
      arcsInto[item] = arcs[item];
      depths[item] = depths[sources[arcs[item]]] + 1;
    }
  }

  /** The arcs between the root and an item; none if the item is outside the tree. */
  IntStream arcsTo(int item) {
    return IntStream.iterate(arcsInto[item], arc -> arc != NO_ARC, arc -> arcsInto[sources[arc]]);
  }
}
