package org.packwright.problem.conflict.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.core.Algorithm;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.problem.conflict.ConflictKnapsack;
import org.packwright.problem.items.Selection;

/**
 * Bitset branch and bound with {@link CliqueBound}, in the manner of Coniglio, Furini and San
 * Segundo (2021): it branches only on the items that the bound cannot cover. Exact; exponential
 * time at worst.
 */
public final class ConflictBranchAndBound extends Algorithm<ConflictKnapsack, Selection> {
  public ConflictBranchAndBound() {
    super(
        "branch-and-bound", "bitset branch and bound with clique-cover and capacity bounds; exact");
  }

  @Override
  public Outcome<Selection> solve(ConflictKnapsack instance, Search<Selection> search) {
    new Tree(new ConflictGraph(instance, search), search).explore();
    return search.proven();
  }

  private static final class Level {
    final long[] candidates;
    final long[] branches;
    long room;
    long value;
    // Whether the branches are all that need trying; if not, the rest is bounded anew after them.
    boolean complete;

    Level(int words) {
      candidates = new long[words];
      branches = new long[words];
    }
  }

  private static final class Tree {
    private final ConflictGraph graph;
    private final Search<Selection> search;
    private final CliqueBound bounds;
    private final List<Level> levels = new ArrayList<>();
    private final IntArrayList chosen = new IntArrayList();
    private final long heaviest;
    private long best;

    Tree(ConflictGraph graph, Search<Selection> search) {
      this.graph = graph;
      this.search = search;
      bounds = new CliqueBound(graph);
      heaviest = Arrays.stream(graph.weights).max().orElse(0);
    }

    void explore() {
      Level root = level(0);
      IntStream.range(0, graph.size).forEach(item -> root.candidates[item >> 6] |= 1L << item);
      root.room = graph.capacity;
      long ideal = bounds.bound(root.candidates, root.room);
      graph.tighten(search, ideal);
      TabuSearch tabu = new TabuSearch(graph, search);
      best = tabu.improve(0, ideal, 10L * graph.size);
      plan(root);
      for (long nodes = 1; best < ideal; nodes++) {
        if (nodes % 256 == 0) {
          search.checkpoint();
          // Where the tree is too large to finish, this share of the time finds the good solutions.
          best = tabu.improve(best, ideal, Math.max(16, graph.size / 8));
        }
        Level level = level(chosen.size());
        int item = last(level.branches);
        if (item >= 0) {
          descend(level, item);
        } else if (!level.complete) {
          plan(level);
        } else if (chosen.isEmpty()) {
          return;
        } else {
          chosen.popInt();
        }
      }
    }

    private Level level(int depth) {
      if (depth == levels.size()) {
        levels.add(new Level(graph.words));
      }
      return levels.get(depth);
    }

    private static int last(long[] bits) {
      for (int word = bits.length - 1; word >= 0; word--) {
        if (bits[word] != 0) {
          return (word << 6) + 63 - Long.numberOfLeadingZeros(bits[word]);
        }
      }
      return -1;
    }

    private void descend(Level level, int item) {
      level.branches[item >> 6] &= ~(1L << item);
      level.candidates[item >> 6] &= ~(1L << item);
      chosen.add(item);
      Level next = level(chosen.size());
      next.room = level.room - graph.weights[item];
      next.value = level.value + graph.values[item];
      for (int word = 0; word < graph.words; word++) {
        next.candidates[word] = level.candidates[word] & ~graph.rows[item][word];
        for (long bits = next.room < heaviest ? next.candidates[word] : 0;
            bits != 0;
            bits &= bits - 1) {
          next.candidates[word] &=
              graph.weights[(word << 6) + Long.numberOfTrailingZeros(bits)] > next.room
                  ? ~Long.lowestOneBit(bits)
                  : -1L;
        }
      }
      if (next.value > best) {
        best = next.value;
        graph.offer(search, chosen);
      }
      plan(next);
    }

    private void plan(Level level) {
      level.complete = true;
      if (bounds.bound(level.candidates, level.room) > best - level.value
          && !bounds.branches(
              level.candidates, level.room, best + 1 - level.value, level.branches)) {
        int first = ConflictGraph.first(level.candidates, 0);
        level.complete = first < 0;
        if (first >= 0) {
          level.branches[first >> 6] |= 1L << first;
        }
      }
    }
  }
}
