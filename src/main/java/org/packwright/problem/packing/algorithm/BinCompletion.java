package org.packwright.problem.packing.algorithm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The complete search. It first branches on how many bins of each type are used. Then it takes one
 * item, and tries each full layout with it that the prices leave a chance (Korf, 2002), or else
 * gives the item up. What it has learnt of a remainder is kept from one run to the next.
 */
final class BinCompletion {
  /** Each bin is a level with its own linear program, so a deeper search would hardly end. */
  static final int MAX_DEPTH = 1000;

  /** A node on the path from the root, with the branches that it has left. */
  private record Open(Remainder node, ColumnGeneration.Solved solved, Branches branches) {}

  private final BestPacking best;
  private final Stock stock;
  private final ColumnGeneration program;
  private final Diving diving;
  private final Map<LongList, Long> leastToSpend = new HashMap<>();
  private long workLimit;
  private long layouts;
  private boolean tooDeep;

  BinCompletion(BestPacking best, ColumnGeneration program, Diving diving) {
    this.best = best;
    this.program = program;
    this.diving = diving;
    stock = best.stock;
  }

  boolean wentTooDeep() {
    return tooDeep;
  }

  /** Searches for about this much work, and tightens the bound if it comes to the end. */
  void run(Remainder root, PriceBound bound, long work) {
    workLimit = program.work() + layouts + work;
    Deque<Open> path = new ArrayDeque<>();
    if (!enter(root, bound, false, path)) {
      return;
    }
    while (!path.isEmpty()) {
      Open last = path.element();
      Optional<Remainder> child = last.branches().next();
      if (child.isEmpty()) {
        remember(path.pop());
      } else if (!enter(
          child.get(),
          last.solved().bound(),
          last.branches() instanceof Branches.OnBinCount,
          path)) {
        return;
      }
    }
    best.tighten(best.cost());
  }

  /**
   * Puts the node on the path, unless nothing that goes on from it can beat the best packing.
   *
   * @return false if the search must end here, with the node unsettled
   */
  private boolean enter(
      Remainder node, PriceBound inherited, boolean typesChanged, Deque<Open> path) {
    best.search.checkpoint();
    best.offer(node);
    layouts++;
    if (best.isProven()
        || node.isEmpty()
        || leastToSpend.getOrDefault(node.key(), 0L) >= best.cost() - node.spent
        || best.roundedUp(inherited.least(node)) >= best.cost()) {
      return true;
    }
    tooDeep |= path.size() > MAX_DEPTH;
    if (tooDeep || program.work() + layouts > workLimit) {
      return false;
    }
    ColumnGeneration.Solved solved = program.solve(node, inherited);
    path.push(new Open(node, solved, branches(node, solved, typesChanged)));
    return true;
  }

  private Branches branches(Remainder node, ColumnGeneration.Solved solved, boolean typesChanged) {
    if (solved.least() >= best.cost()) {
      return Optional::empty;
    }
    Optional<Branches> onBinCount = Branches.OnBinCount.of(stock, node, solved);
    if (onBinCount.isEmpty() && typesChanged) {
      diving.from(node, solved.bound(), 0, 0);
    }
    return onBinCount.orElseGet(() -> new Branches.OnItem(best, node, solved));
  }

  private void remember(Open settled) {
    LongList key = settled.node().key();
    if (best.search.affords(2 * (leastToSpend.size() + 1L) * (100 + 12L * key.size()))) {
      leastToSpend.put(key, Math.max(best.cost(), settled.solved().least()) - settled.node().spent);
    }
  }
}
