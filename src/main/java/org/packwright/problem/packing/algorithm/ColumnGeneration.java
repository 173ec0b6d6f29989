package org.packwright.problem.packing.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.simplex.ColumnSimplex;

/**
 * Gilmore and Gomory's linear program (1961), with a variable for each layout, solved for one
 * remainder after another. The prices are smoothed towards those of the best bound (Wentges, 1997).
 * The program only steers: its bounds are those of {@link PriceBound}.
 */
final class ColumnGeneration {
  /**
   * In units of the largest cost: the price of a copy that must be placed and is not, or of a
   * layout that is out of date.
   */
  private static final double PENALTY = 1000;

  private static final double SMOOTHING = 0.7;
  private static final double GAIN = 1e-8;
  private static final double IN_USE = 1e-4;

  /** A layout, and in how many bins the program uses it. */
  record Share(Layout layout, double bins) {}

  /**
   * The program's solution for a remainder.
   *
   * @param least no packing that goes on from the remainder costs less
   * @param shares the largest first
   */
  record Solved(long least, PriceBound bound, List<Share> shares) {}

  private final BestPacking best;
  private final Stock stock;
  private final double unit;
  private final ColumnSimplex simplex;
  private final Map<Layout, ColumnSimplex.Column> known = new LinkedHashMap<>();
  private final List<ColumnSimplex.Column> usable = new ArrayList<>();
  private long work;

  ColumnGeneration(BestPacking best) {
    this.best = best;
    stock = best.stock;
    unit =
        (double)
            LongStream.concat(LongStream.of(stock.costs), LongStream.of(stock.values))
                .reduce(1, Math::max);
    simplex =
        new ColumnSimplex(
            IntStream.range(0, rows(stock))
                .mapToDouble(
                    row ->
                        row < stock.kinds && !stock.placesAll()
                            ? (double) stock.values[row] / unit
                            : PENALTY)
                .toArray(),
            best.search::checkpoint);
    best.fillings().ifPresent(fillings -> fillings.forEach(filling -> column(filling.layout())));
    for (int type = 0; type < stock.types; type++) {
      column(Layout.empty(type));
      for (int kind = 0; kind < stock.kinds && type < 3 && stock.placesAll(); kind++) {
        column(
            Layout.of(
                type,
                new int[] {kind},
                new long[] {new OpenBin(stock, type).takes(kind, stock.demand[kind])}));
      }
    }
  }

  /** One for each kind, and two for each type: its most bins and its fewest. */
  static int rows(Stock stock) {
    return stock.kinds + 2 * stock.types;
  }

  /** A count that grows with the time spent, and is the same in every run. */
  long work() {
    return work + simplex.pivots();
  }

  private ColumnSimplex.Column column(Layout layout) {
    return known.computeIfAbsent(
        layout,
        fresh -> {
          int row = stock.kinds + 2 * layout.type();
          return new ColumnSimplex.Column(
              IntStream.concat(layout.kinds().intStream(), IntStream.of(row, row + 1)).toArray(),
              DoubleStream.concat(
                      layout.counts().longStream().asDoubleStream(), DoubleStream.of(-1, 1))
                  .toArray(),
              (double) stock.costs[layout.type()] / unit);
        });
  }

  /** Stops early once the bound shows that the remainder cannot beat the best packing. */
  Solved solve(Remainder node, PriceBound inherited) {
    pose(node);
    Pricing pricing = new Pricing(stock, node, best.search);
    PriceBound centre = inherited;
    long least = best.roundedUp(centre.least(node));
    for (double smoothing = SMOOTHING; least < best.cost(); ) {
      simplex.optimise(usable);
      if (isCloseEnough(node, centre, least)) {
        break;
      }
      work += stock.types;
      double[] prices = smoothed(centre, smoothing);
      Pricing.Priced priced = pricing.at(prices, false);
      boolean gained = enter(priced, pricing);
      if (!gained && !priced.exact() && smoothing == 0) {
        priced = pricing.at(prices, true);
        gained = enter(priced, pricing);
      }
      long own =
          priced.bound().estimate(node) > centre.estimate(node) || !gained
              ? best.roundedUp(priced.bound().least(node))
              : 0;
      centre =
          own > least || priced.bound().estimate(node) > centre.estimate(node)
              ? priced.bound()
              : centre;
      least = Math.max(least, own);
      if (node.isWhole()) {
        best.tighten(least);
      }
      if (!gained && smoothing == 0) {
        break;
      }
      smoothing = gained ? SMOOTHING : smoothing < SMOOTHING ? 0 : SMOOTHING / 2;
    }
    return new Solved(least, centre, shares(node));
  }

  /** Whether further columns could neither raise the rounded bound nor change the solution much. */
  private boolean isCloseEnough(Remainder node, PriceBound centre, long least) {
    double objective = simplex.objective() * unit;
    return objective <= (double) (least - node.spent)
        && objective - centre.estimate(node) < 0.01 * (double) best.grain;
  }

  private double[] smoothed(PriceBound centre, double smoothing) {
    double rate = centre.rate();
    double[] prices = new double[stock.kinds];
    Arrays.setAll(
        prices,
        kind ->
            smoothing
                    * Math.min(
                        rate * (double) centre.prices[kind],
                        stock.placesAll() ? Double.MAX_VALUE : (double) stock.values[kind])
                + (1 - smoothing) * simplex.price(kind) * unit);
    return prices;
  }

  private boolean enter(Pricing.Priced priced, Pricing pricing) {
    boolean gained = false;
    for (Layout found : priced.layouts()) {
      Layout layout = pricing.filledUp(found);
      if (!known.containsKey(layout)) {
        usable.add(column(layout));
        gained |= simplex.reducedCost(column(layout)) < -GAIN;
      }
    }
    return gained;
  }

  /**
   * Only layouts that the remainder has the copies for are used, which makes the program tighter.
   */
  private void pose(Remainder node) {
    double[] sides = new double[rows(stock)];
    IntStream.range(0, stock.kinds).forEach(kind -> sides[kind] = (double) node.demand[kind]);
    for (int type = 0; type < stock.types; type++) {
      sides[stock.kinds + 2 * type] = (double) -node.most[type];
      sides[stock.kinds + 2 * type + 1] = (double) node.fewest[type];
    }
    simplex.setRightSides(sides, usable);
    if (known.size() > 5000 + 10 * stock.kinds) {
      known
          .entrySet()
          .removeIf(
              entry ->
                  entry.getKey().size() > 0
                      && !entry.getValue().isBasic()
                      && (simplex.reducedCost(entry.getValue()) > 1e-3
                          || entry.getKey().repeats(node.demand) == 0));
    }
    known.entrySet().stream()
        .filter(entry -> entry.getValue().isBasic())
        .map(Map.Entry::getKey)
        .toList()
        .forEach(layout -> column(layout.within(node.demand)));
    usable.clear();
    known.forEach(
        (layout, column) -> {
          boolean fits = layout.repeats(node.demand) > 0;
          column.setCost(fits ? (double) stock.costs[layout.type()] / unit : PENALTY);
          if (fits) {
            usable.add(column);
          }
        });
    work += 1 + known.size() / 100;
  }

  private List<Share> shares(Remainder node) {
    return known.entrySet().stream()
        .filter(
            entry ->
                simplex.value(entry.getValue()) > IN_USE
                    && entry.getKey().repeats(node.demand) > 0
                    && node.most[entry.getKey().type()] > 0)
        .map(entry -> new Share(entry.getKey(), simplex.value(entry.getValue())))
        .sorted(Comparator.comparingDouble(share -> -share.bins()))
        .toList();
  }
}
