package org.packwright.problem.precedence;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;

/**
 * A most profitable closed set, by minimum cut (Picard, 1976): each node's profit flows to the
 * nodes that it needs, to pay for their losses. Whatever the flow, no closed set earns more than
 * the sum of the balances in it. This is first-in first-out push-relabel in longs; JGraphT's flows
 * use doubles, which are not exact on these numbers.
 */
final class ClosureFlow {
  private final Adjacency needs;
  private final Adjacency neededBy;
  private final int size;
  private final long[] balances;
  private final long[] flows;
  // For each arc of neededBy, the same arc in needs.
  private final int[] forward;
  private final int[] labels;
  private final int[] cursors;
  // Taking the highest label instead gathers the profit in one place, from where it pays scattered
  // losses one by one.
  private final IntArrayFIFOQueue active;

  /** The absolute profits must total less than 2^63. */
  ClosureFlow(Dag dag, long[] profits, Search<?> search) {
    needs = dag.needs;
    neededBy = dag.neededBy();
    size = dag.size();
    balances = profits.clone();
    flows = new long[needs.arcCount()];
    forward = new int[needs.arcCount()];
    labels = new int[size];
    cursors = new int[size];
    active = new IntArrayFIFOQueue(size);
    for (int arc = 0; arc < forward.length; arc++) {
      int head = needs.target(arc);
      forward[neededBy.start(head) + cursors[head]++] = arc;
    }
    for (relabelAll(); !active.isEmpty(); relabelAll()) {
      search.checkpoint();
      long work = 4L * size + flows.length;
      while (!active.isEmpty() && work > 0) {
        work -= discharge(active.dequeueInt());
      }
    }
  }

  /** The node's profit, less what it passed on, plus what it received. */
  long balance(int node) {
    return balances[node];
  }

  /** The profit of the best closed set. */
  long surplus() {
    long surplus = 0;
    for (long balance : balances) {
      surplus += Math.max(0, balance);
    }
    return surplus;
  }

  /** The smallest of the best closed sets: all that unspent profit can still reach. */
  BitSet closure() {
    BitSet reached = new BitSet(size);
    IntArrayList open = new IntArrayList();
    for (int node = 0; node < size; node++) {
      if (balances[node] > 0) {
        reached.set(node);
        open.add(node);
      }
    }
    while (!open.isEmpty()) {
      int node = open.popInt();
      for (int way = 0; way < ways(node); way++) {
        int other = across(node, way);
        if (other >= 0 && !reached.get(other)) {
          reached.set(other);
          open.add(other);
        }
      }
    }
    return reached;
  }

  private int ways(int node) {
    return needs.degree(node) + neededBy.degree(node);
  }

  /** The node that profit can move to this way, or −1: any needed one, or back along a flow. */
  private int across(int node, int way) {
    if (way < needs.degree(node)) {
      return needs.target(needs.start(node) + way);
    }
    int back = neededBy.start(node) + way - needs.degree(node);
    return flows[forward[back]] > 0 ? neededBy.target(back) : -1;
  }

  /**
   * Sets each label to the distance to an unpaid loss, and queues the profit that has one in reach.
   */
  private void relabelAll() {
    Arrays.fill(labels, size);
    Arrays.fill(cursors, 0);
    active.clear();
    IntArrayList queue = new IntArrayList(size);
    for (int node = 0; node < size; node++) {
      if (balances[node] < 0) {
        labels[node] = 0;
        queue.add(node);
      }
    }
    for (int next = 0; next < queue.size(); next++) {
      int node = queue.getInt(next);
      if (balances[node] > 0) {
        active.enqueue(node);
      }
      for (int arc = neededBy.start(node); arc < neededBy.end(node); arc++) {
        label(neededBy.target(arc), node, queue);
      }
      for (int arc = needs.start(node); arc < needs.end(node); arc++) {
        if (flows[arc] > 0) {
          label(needs.target(arc), node, queue);
        }
      }
    }
  }

  private void label(int node, int towards, IntArrayList queue) {
    if (labels[node] == size) {
      labels[node] = labels[towards] + 1;
      queue.add(node);
    }
  }

  /** Passes on the node's profit, or lifts the node; returns the work spent on lifting. */
  private int discharge(int node) {
    int ways = ways(node);
    for (; cursors[node] < ways; cursors[node]++) {
      int other = across(node, cursors[node]);
      if (other >= 0 && labels[other] == labels[node] - 1) {
        push(node, cursors[node], other);
        if (balances[node] == 0) {
          return 0;
        }
      }
    }
    int label = size;
    for (int way = 0; way < ways; way++) {
      int other = across(node, way);
      label = other < 0 ? label : Math.min(label, labels[other] + 1);
    }
    labels[node] = label;
    cursors[node] = 0;
    if (label < size) {
      active.enqueue(node);
    }
    return ways + 4;
  }

  private void push(int node, int way, int other) {
    long amount = balances[node];
    if (way < needs.degree(node)) {
      flows[needs.start(node) + way] += amount;
    } else {
      int arc = forward[neededBy.start(node) + way - needs.degree(node)];
      amount = Math.min(amount, flows[arc]);
      flows[arc] -= amount;
    }
    balances[node] -= amount;
    if (balances[other] <= 0 && balances[other] + amount > 0) {
      active.enqueue(other);
    }
    balances[other] += amount;
  }
}
