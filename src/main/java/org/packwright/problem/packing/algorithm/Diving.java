package org.packwright.problem.packing.algorithm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Rounds the linear program's solution step by step, solving it again after each. With a limited
 * number of departures from the first choice (Sadykov, Vanderbeck, Pessoa, Tahiri and Uchoa, 2019),
 * it backs out of a poor one.
 */
final class Diving {
  private static final double WHOLE = 1e-3;

  private final BestPacking best;
  private final ColumnGeneration program;
  private final GreedyFill greedy;

  Diving(BestPacking best, ColumnGeneration program) {
    this.best = best;
    this.program = program;
    greedy = new GreedyFill(best.stock, best.search);
  }

  /** Makes the first dive in full, and further ones until the program's work reaches the limit. */
  void from(Remainder node, PriceBound bound, int departures, long workLimit) {
    Deque<Level> path = new ArrayDeque<>();
    enter(node, bound, departures, Set.of(), path);
    while (!path.isEmpty()) {
      Level level = path.element();
      if (level.hasChoice(workLimit)) {
        level.choose(path);
      } else {
        path.pop();
      }
    }
  }

  private void enter(
      Remainder node, PriceBound bound, int departures, Set<Layout> avoided, Deque<Level> path) {
    best.offer(greedy.complete(node));
    if (!best.isProven() && !node.isEmpty() && path.size() <= BinCompletion.MAX_DEPTH) {
      path.push(new Level(node, program.solve(node, bound), departures, avoided));
    }
  }

  /** A node of the dive. It takes all whole bins of its solution, or else tries one layout each. */
  private final class Level {
    private final Remainder node;
    private final ColumnGeneration.Solved solved;
    private final int departures;
    private final List<ColumnGeneration.Share> shares;
    private final List<Filling> whole;
    private final Set<Layout> tried;
    private int choice;

    Level(Remainder node, ColumnGeneration.Solved solved, int departures, Set<Layout> avoided) {
      this.node = node;
      this.solved = solved;
      this.departures = departures;
      shares =
          solved.shares().stream()
              .filter(share -> share.layout().size() > 0 && !avoided.contains(share.layout()))
              .toList();
      whole =
          shares.stream()
              .map(share -> new Filling(share.layout(), (long) (share.bins() + WHOLE)))
              .filter(filling -> filling.times() > 0)
              .toList();
      tried = new HashSet<>(avoided);
    }

    boolean hasChoice(long workLimit) {
      return choice <= departures
          && choice < shares.size()
          && solved.least() < best.cost()
          && !best.isProven()
          && (choice == 0 || (whole.isEmpty() && program.work() <= workLimit));
    }

    void choose(Deque<Level> path) {
      Layout layout = shares.get(choice).layout();
      Remainder next = whole.isEmpty() ? node.after(layout) : node.after(whole);
      enter(next, solved.bound(), departures - choice, tried, path);
      tried.add(layout);
      choice++;
    }
  }
}
