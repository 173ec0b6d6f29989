package org.packwright.problem.precedence.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.RootedForest;

/**
 * The weights of a forest's sets that keep to a forcing rule: a node that is subject to it must be
 * chosen once all its supporters are. A node is in, or out with all its supporting children in, or
 * out with one of them missing. The sets of sums of each step are kept, to find the nodes again.
 */
final class ThreeStateSums {
  private static final int IN = 0;
  private static final int OUT_SUPPORTED = 1;
  private static final int OUT_UNSUPPORTED = 2;

  private final long[] weights;
  private final IntPredicate subject;
  private final boolean needsSupport;
  private final int top;
  private final int[][] children;
  private final BitSet supportsParent = new BitSet();
  private final BitSet supportedByParent = new BitSet();
  // By node, then by the number of its children taken in so far, then by state.
  private final SumSet[][][] sums;

  /** With {@code needsSupport}, a node can be chosen only if all its supporters are. */
  ThreeStateSums(
      long[] weights,
      Adjacency supporters,
      IntPredicate subject,
      boolean needsSupport,
      long capacity,
      Search<?> search) {
    this.weights = weights;
    this.subject = subject;
    this.needsSupport = needsSupport;
    // An extra node, always out, joins the trees.
    top = weights.length;
    RootedForest forest = new RootedForest(supporters.undirected());
    children =
        IntStream.rangeClosed(0, top)
            .mapToObj(node -> node == top ? forest.roots() : forest.children(node))
            .toArray(int[][]::new);
    for (int node = 0; node < top; node++) {
      for (int arc = supporters.start(node); arc < supporters.end(node); arc++) {
        if (forest.parent(node) == supporters.target(arc)) {
          supportedByParent.set(node);
        } else {
          supportsParent.set(supporters.target(arc));
        }
      }
    }
    sums = new SumSet[top + 1][][];
    IntArrayList order = IntArrayList.of(top);
    for (int next = 0; next < order.size(); next++) {
      order.addElements(order.size(), children[order.getInt(next)]);
    }
    long bytes = 0;
    for (int next = order.size() - 1; next >= 0; next--) {
      bytes = fill(order.getInt(next), SumSet.start(capacity), bytes, search);
    }
  }

  private long fill(int node, SumSet zero, long bytes, Search<?> search) {
    sums[node] = new SumSet[children[node].length + 1][];
    sums[node][0] =
        new SumSet[] {node == top ? zero.none() : zero.plus(weights[node], 0), zero, zero.none()};
    for (int i = 0; i < children[node].length; i++) {
      search.checkpoint();
      int child = children[node][i];
      SumSet[] next = {zero.none(), zero.none(), zero.none()};
      for (int pair = 0; pair < 9; pair++) {
        int state = after(pair / 3, child, pair % 3);
        if (state >= 0) {
          next[state] =
              next[state].or(sums[node][i][pair / 3].sums(finished(child)[pair % 3], search));
        }
      }
      sums[node][i + 1] = next;
      bytes += Stream.of(next).mapToLong(SumSet::bytes).sum();
      search.reserve(bytes);
    }
    return bytes;
  }

  private SumSet[] finished(int node) {
    return sums[node][children[node].length];
  }

  /**
   * The parent's state once it has taken in a child, or −1 if the two states do not go together.
   */
  private int after(int state, int child, int childState) {
    boolean parentWithholds = supportedByParent.get(child) && state != IN;
    boolean childWithholds = supportsParent.get(child) && childState != IN;
    if ((childState == OUT_SUPPORTED && !parentWithholds && subject.test(child))
        || (needsSupport
            && ((childState == IN && parentWithholds) || (state == IN && childWithholds)))) {
      return -1;
    }
    return state != IN && childWithholds ? OUT_UNSUPPORTED : state;
  }

  SumSet totals() {
    return finished(top)[OUT_SUPPORTED];
  }

  private record Goal(int node, int state, long sum) {}

  /** The nodes of a set with one of the totals. */
  BitSet nodes(long total) {
    BitSet chosen = new BitSet();
    for (Deque<Goal> open = new ArrayDeque<>(List.of(new Goal(top, OUT_SUPPORTED, total)));
        !open.isEmpty(); ) {
      Goal goal = open.pop();
      chosen.set(goal.node(), goal.state() == IN);
      for (int i = children[goal.node()].length - 1; i >= 0; i--) {
        goal = undo(goal, i, open);
      }
    }
    return chosen;
  }

  private Goal undo(Goal goal, int step, Deque<Goal> open) {
    int child = children[goal.node()][step];
    for (int pair = 0; pair < 9; pair++) {
      SumSet own = finished(child)[pair % 3];
      for (long share = own.next(0);
          share >= 0 && after(pair / 3, child, pair % 3) == goal.state();
          share = own.next(share + 1)) {
        if (sums[goal.node()][step][pair / 3].has(goal.sum() - share)) {
          open.push(new Goal(child, pair % 3, share));
          return new Goal(goal.node(), pair / 3, goal.sum() - share);
        }
      }
    }
    throw new IllegalStateException("no way to the sum " + goal.sum());
  }
}
