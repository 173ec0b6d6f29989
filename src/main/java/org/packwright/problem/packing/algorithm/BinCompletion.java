package org.packwright.problem.packing.algorithm;

import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The complete search. It first branches on how many bins of each type are used. Then it takes one
 * item, and tries each full layout with it that the prices leave a chance (Korf, 2002), or else
 * gives the item up. What it has learnt of a remainder is kept from one run to the next.
 */
final class BinCompletion {
  /** The search recurses once for each bin. */
  static final int MAX_DEPTH = 1000;

  private static final double WHOLE = 1e-3;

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
    if (settles(root, bound, 0, false)) {
      best.tighten(best.cost());
    }
  }

  /** Whether it is now known that nothing that goes on from here beats the best packing. */
  private boolean settles(Remainder node, PriceBound inherited, int depth, boolean typesChanged) {
    best.search.checkpoint();
    best.offer(node);
    layouts++;
    LongList key = node.key();
    if (best.isProven()
        || node.isEmpty()
        || leastToSpend.getOrDefault(key, 0L) >= best.cost() - node.spent
        || best.roundedUp(inherited.least(node)) >= best.cost()) {
      return true;
    }
    tooDeep |= depth > MAX_DEPTH;
    if (tooDeep || program.work() + layouts > workLimit) {
      return false;
    }
    ColumnGeneration.Solved solved = program.solve(node, inherited);
    if (solved.least() < best.cost() && !branches(node, solved, depth + 1, typesChanged)) {
      return false;
    }
    if (best.search.affords(2 * (leastToSpend.size() + 1L) * (100 + 12L * key.size()))) {
      leastToSpend.put(key, Math.max(best.cost(), solved.least()) - node.spent);
    }
    return true;
  }

  private boolean branches(
      Remainder node, ColumnGeneration.Solved solved, int depth, boolean typesChanged) {
    double[] used = new double[stock.types];
    solved.shares().forEach(share -> used[share.layout().type()] += share.bins());
    OptionalInt fractional =
        IntStream.range(0, stock.types)
            .filter(
                type ->
                    stock.types > 1
                        && stock.costs[type] > 0
                        && Math.abs(used[type] - Math.rint(used[type])) > WHOLE
                        && (long) used[type] >= node.fewest[type]
                        && (long) used[type] < node.most[type])
            .reduce((a, b) -> stock.costs[b] > stock.costs[a] ? b : a);
    if (fractional.isPresent()) {
      int type = fractional.getAsInt();
      long below = (long) used[type];
      Remainder down = node.using(type, node.fewest[type], below);
      Remainder up = node.using(type, below + 1, node.most[type]);
      boolean upFirst = used[type] - (double) below > 0.5;
      return settles(upFirst ? up : down, solved.bound(), depth, true)
          && settles(upFirst ? down : up, solved.bound(), depth, true);
    } else if (typesChanged) {
      diving.from(node, solved.bound(), 0, 0);
    }
    return completes(node, solved, depth);
  }

  private boolean completes(Remainder node, ColumnGeneration.Solved solved, int depth) {
    PriceBound bound = solved.bound();
    int kind =
        solved.shares().stream()
            .flatMapToInt(share -> share.layout().kinds().intStream())
            .min()
            .orElse(node.kinds()[0]);
    for (ColumnGeneration.Share share : solved.shares()) {
      if (solved.least() < best.cost()
          && share.layout().kinds().contains(kind)
          && !settles(node.after(share.layout()), bound, depth, false)) {
        return false;
      }
    }
    long[] others = node.demand.clone();
    others[kind]--;
    for (int type = 0; type < stock.types; type++) {
      OpenBin bin = new OpenBin(stock, type);
      if (node.most[type] == 0 || bin.takes(kind, 1) == 0) {
        continue;
      }
      bin.add(kind, 1);
      LayoutSearch search =
          new LayoutSearch(stock, bin, node.kinds(), others, bound.prices, best.search);
      while (solved.least() < best.cost()
          && !best.isProven()
          && search.next(
              bound.floor(node, type, best.cost() - 1) - bound.prices[kind], Long.MAX_VALUE)) {
        if (search.isFull()
            && !settles(node.after(search.layout().with(kind, 1)), bound, depth, false)) {
          return false;
        }
      }
    }
    return stock.placesAll() || settles(node.without(kind), bound, depth, false);
  }
}
