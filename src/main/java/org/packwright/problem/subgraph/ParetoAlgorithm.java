package org.packwright.problem.subgraph;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.packwright.core.Algorithm;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.problem.items.ItemInstance;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;

/**
 * A dynamic program on lists of {@link Labels}, whose time grows with the smaller of the capacity
 * and the total value.
 */
public abstract class ParetoAlgorithm<I extends ItemInstance> extends Algorithm<I, Selection> {
  /** The algorithm does not apply. */
  protected static final class Unfit extends Exception {
    private static final long serialVersionUID = 1;

    public Unfit(String reason) {
      super(reason, null, false, false);
    }
  }

  protected ParetoAlgorithm(String name, String summary) {
    super(name, summary);
  }

  protected abstract ValueSolver solver(I instance, Search<Selection> search) throws Unfit;

  @Override
  public final Outcome<Selection> solve(I instance, Search<Selection> search) {
    return with(
        instance,
        search,
        solver ->
            solver
                .solve(instance.items().values())
                .map(
                    chosen -> {
                      offer(instance.items(), chosen, search);
                      return search.proven();
                    }));
  }

  private Outcome<Selection> with(
      I instance,
      Search<Selection> search,
      Function<ValueSolver, Optional<Outcome<Selection>>> run) {
    search.tighten(
        instance
            .items()
            .statedValue(
                Arrays.stream(instance.items().values()).filter(value -> value > 0).sum()));
    try {
      return run.apply(solver(instance, search))
          .orElse(new Outcome.Infeasible<>("no solution fits the capacity"));
    } catch (Unfit unfit) {
      return new Outcome.Declined<>(String.valueOf(unfit.getMessage()));
    }
  }

  /** Reports the items at these positions, and returns their value. */
  public static long offer(Items items, int[] chosen, Search<Selection> search) {
    long value = Arrays.stream(chosen).mapToLong(items::value).sum();
    search.offer(items.select(chosen), items.statedValue(value));
    return value;
  }

  /**
   * The scaling scheme of Dey, Kolay and Singh on this algorithm (Theorems 4, 9 and 12). They scale
   * by the largest value, which may be in no solution, so that all that matters rounds to 0. This
   * scales by a guess of the optimum, and halves the guess until a solution bears it out.
   */
  public final Method<I, Selection> scheme() {
    return new Algorithm<>(
        "approx",
        "value scaling (Dey et al., corrected) on "
            + name()
            + "; at least 1 - epsilon of the optimum; no negative values") {
      @Override
      public Optional<BigDecimal> guarantee(Options options) {
        return Optional.of(BigDecimal.ONE.subtract(options.epsilon()));
      }

      @Override
      public Optional<String> wasteful(I instance) {
        return ParetoAlgorithm.this.wasteful(instance);
      }

      @Override
      public Outcome<Selection> solve(I instance, Search<Selection> search) {
        if (Arrays.stream(instance.items().values()).anyMatch(value -> value < 0)) {
          return new Outcome.Declined<>("no scheme applies to negative values");
        }
        return with(instance, search, solver -> scale(instance.items(), solver, search));
      }
    };
  }

  private static Optional<Outcome<Selection>> scale(
      Items items, ValueSolver solver, Search<Selection> search) {
    long count = Math.max(1, items.size());
    for (long upper = Arrays.stream(items.values()).sum(); ; ) {
      long cap = upper;
      long unit =
          search.options().epsilon().multiply(BigDecimal.valueOf(upper / 2)).longValue() / count
              + 1;
      // A value over the bound is in no solution, so capping it only keeps the lists short.
      Optional<int[]> chosen =
          solver.solve(
              Arrays.stream(items.values()).map(value -> Math.min(value, cap) / unit).toArray());
      if (chosen.isEmpty()) {
        return Optional.empty();
      }
      long found = offer(items, chosen.get(), search);
      long bound = Math.min(upper, found + count * (unit - 1));
      search.tighten(items.statedValue(bound));
      if (BigDecimal.valueOf(bound - found)
              .compareTo(search.options().epsilon().multiply(BigDecimal.valueOf(bound)))
          <= 0) {
        return Optional.of(search.delivered());
      }
      upper = bound;
    }
  }
}
