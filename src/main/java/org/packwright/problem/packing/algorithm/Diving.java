package org.packwright.problem.packing.algorithm;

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
    dive(node, bound, departures, Set.of(), workLimit, 0);
  }

  private void dive(
      Remainder node,
      PriceBound bound,
      int departures,
      Set<Layout> avoided,
      long workLimit,
      int depth) {
    best.offer(greedy.complete(node));
    if (best.isProven() || node.isEmpty() || depth > BinCompletion.MAX_DEPTH) {
      return;
    }
    ColumnGeneration.Solved solved = program.solve(node, bound);
    List<ColumnGeneration.Share> shares =
        solved.shares().stream()
            .filter(share -> share.layout().size() > 0 && !avoided.contains(share.layout()))
            .toList();
    List<Filling> whole =
        shares.stream()
            .map(share -> new Filling(share.layout(), (long) (share.bins() + WHOLE)))
            .filter(filling -> filling.times() > 0)
            .toList();
    Set<Layout> tried = new HashSet<>(avoided);
    for (int choice = 0;
        choice <= departures
            && choice < shares.size()
            && solved.least() < best.cost()
            && !best.isProven();
        choice++) {
      if (choice > 0 && program.work() > workLimit) {
        return;
      }
      Layout layout = shares.get(choice).layout();
      dive(
          choice == 0 && !whole.isEmpty() ? node.after(whole) : node.after(layout),
          solved.bound(),
          departures - choice,
          tried,
          workLimit,
          depth + 1);
      if (!whole.isEmpty()) {
        return;
      }
      tried.add(layout);
    }
  }
}
