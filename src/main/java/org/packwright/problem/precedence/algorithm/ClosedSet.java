package org.packwright.problem.precedence.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.packwright.graph.Adjacency;
import org.packwright.problem.precedence.DigraphSubsetSum;

/**
 * A set of items that is kept closed under a digraph problem's rule, with decisions that can be
 * undone.
 */
final class ClosedSet {
  final BitSet in = new BitSet();
  final BitSet out = new BitSet();
  final Adjacency heads;
  final Adjacency tails;
  long weight;
  long openWeight;
  int count;
  int openCount;

  private final long[] weights;
  private final long capacity;
  private final boolean weak;

  // For each item, how many more of its in-neighbours it takes to force it.
  private final int[] waiting;
  private final IntArrayList trail = new IntArrayList();
  private final IntArrayList due = new IntArrayList();

  ClosedSet(DigraphSubsetSum instance) {
    weights = instance.items().weights();
    capacity = instance.capacity();
    weak = instance.variant().isWeak();
    heads = instance.graph();
    tails = heads.reversed();
    waiting =
        IntStream.range(0, weights.length).map(item -> weak ? tails.degree(item) : 1).toArray();
    openWeight = Arrays.stream(weights).sum();
    openCount = weights.length;
  }

  boolean isOpen(int item) {
    return !in.get(item) && !out.get(item);
  }

  int mark() {
    return trail.size();
  }

  /**
   * Takes the item and all that it forces. False if that is too heavy, or takes an item that is
   * out.
   */
  boolean take(int first) {
    return take(first, false, capacity);
  }

  /** The same, adding at most this much weight. */
  boolean takeWithin(int first, long room) {
    return take(first, false, weight + room);
  }

  /** A mere trial may take items that are out. */
  private boolean take(int first, boolean trial, long limit) {
    due.clear();
    due.add(first);
    while (!due.isEmpty()) {
      int item = due.popInt();
      if (weights[item] > limit - weight || (out.get(item) && !trial)) {
        return false;
      }
      in.set(item);
      record(item, 1);
      for (int arc = heads.start(item); arc < heads.end(item); arc++) {
        if (--waiting[heads.target(arc)] == 0 && !in.get(heads.target(arc))) {
          due.add(heads.target(arc));
        }
      }
    }
    return true;
  }

  /** Leaves the open item out, and under the strong rule all that need it. */
  void leave(int item) {
    IntArrayList left = weak ? IntArrayList.of(item) : tails.spread(item, out);
    out.set(item);
    left.forEach((int each) -> record(~each, 1));
  }

  private void record(int entry, int sign) {
    int item = entry < 0 ? ~entry : entry;
    openWeight -= sign * weights[item];
    openCount -= sign;
    weight += entry < 0 ? 0 : sign * weights[item];
    count += entry < 0 ? 0 : sign;
    if (sign > 0) {
      trail.add(entry);
    }
  }

  void undo(int mark) {
    while (trail.size() > mark) {
      int entry = trail.popInt();
      record(entry, -1);
      if (entry < 0) {
        out.clear(~entry);
      } else {
        in.clear(entry);
        for (int arc = heads.start(entry); arc < heads.end(entry); arc++) {
          waiting[heads.target(arc)]++;
        }
      }
    }
  }

  /** Whether the item, with all that it forces, could still be added. */
  boolean couldAdd(int item) {
    int mark = mark();
    boolean fits = take(item, true, capacity);
    undo(mark);
    return fits;
  }
}
