package org.packwright.problem.packing.algorithm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to go on from one node of {@link BinCompletion}, one at a time, so that each is held to
 * the best packing of its moment.
 */
interface Branches {
  Optional<Remainder> next();

  /** Fewer or more bins of the dearest type of which the linear program uses a fraction. */
  final class OnBinCount implements Branches {
    private static final double WHOLE = 1e-3;

    private final Deque<Remainder> sides;

    private OnBinCount(Remainder first, Remainder second) {
      sides = new ArrayDeque<>(List.of(first, second));
    }

    static Optional<Branches> of(Stock stock, Remainder node, ColumnGeneration.Solved solved) {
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
      if (fractional.isEmpty()) {
        return Optional.empty();
      }
      int type = fractional.getAsInt();
      long below = (long) used[type];
      Remainder down = node.using(type, node.fewest[type], below);
      Remainder up = node.using(type, below + 1, node.most[type]);
      return Optional.of(
          used[type] - (double) below > 0.5 ? new OnBinCount(up, down) : new OnBinCount(down, up));
    }

    @Override
    public Optional<Remainder> next() {
      return Optional.ofNullable(sides.poll());
    }
  }

  /**
   * The bin of one item: first the linear program's layouts with it, then every full one that the
   * prices leave a chance, and last none at all, where items may be given up.
   */
  final class OnItem implements Branches {
    private final BestPacking best;
    private final Remainder node;
    private final ColumnGeneration.Solved solved;
    private final int kind;
    private final Iterator<ColumnGeneration.Share> shares;
    private int type;
    private @Nullable LayoutSearch ofType;
    private boolean mayGiveUp;

    OnItem(BestPacking best, Remainder node, ColumnGeneration.Solved solved) {
      this.best = best;
      this.node = node;
      this.solved = solved;
      kind =
          solved.shares().stream()
              .flatMapToInt(share -> share.layout().kinds().intStream())
              .min()
              .orElse(node.kinds()[0]);
      shares = solved.shares().iterator();
      mayGiveUp = !best.stock.placesAll();
    }

    @Override
    public Optional<Remainder> next() {
      return suggested().or(this::listed).map(node::after).or(this::givenUp);
    }

    private Optional<Layout> suggested() {
      while (shares.hasNext() && solved.least() < best.cost()) {
        Layout layout = shares.next().layout();
        if (layout.kinds().contains(kind)) {
          return Optional.of(layout);
        }
      }
      return Optional.empty();
    }

    private Optional<Layout> listed() {
      PriceBound bound = solved.bound();
      for (; type < best.stock.types; type++, ofType = null) {
        if (ofType == null) {
          OpenBin bin = new OpenBin(best.stock, type);
          if (node.most[type] == 0 || bin.takes(kind, 1) == 0) {
            continue;
          }
          bin.add(kind, 1);
          long[] others = node.demand.clone();
          others[kind]--;
          ofType =
              new LayoutSearch(best.stock, bin, node.kinds(), others, bound.prices, best.search);
        }
        while (solved.least() < best.cost()
            && !best.isProven()
            && ofType.next(
                bound.floor(node, type, best.cost() - 1) - bound.prices[kind], Long.MAX_VALUE)) {
          if (ofType.isFull()) {
            return Optional.of(ofType.layout().with(kind, 1));
          }
        }
      }
      return Optional.empty();
    }

    private Optional<Remainder> givenUp() {
      if (!mayGiveUp) {
        return Optional.empty();
      }
      mayGiveUp = false;
      return Optional.of(node.without(kind));
    }
  }
}
