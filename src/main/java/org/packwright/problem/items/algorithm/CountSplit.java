package org.packwright.problem.items.algorithm;

import java.util.Arrays;
import java.util.List;
import org.packwright.core.Search;

/**
 * Two {@link Screen}s that together speak for all solutions. The relaxation takes k parts and a
 * bit, and a solution takes at most k or at least k + 1; each case gets the price on a part that
 * bounds it best. This is Martello and Toth's bound (1997) on any recurrence, and closes the gap
 * where values are weights plus a constant.
 */
final class CountSplit {
  private static final int MOST_STEPS = 16;
  // Totals and refunds up to this keep every promise in a long.
  private static final long LARGEST = 1L << 58;

  private final Choices choices;
  private final int root;
  private final long[] values;
  private final long known;
  private final Search<?> search;

  /** No bound is sought below the value of a known solution. */
  CountSplit(Choices choices, int root, long[] values, long known, Search<?> search) {
    this.known = known;
    this.choices = choices;
    this.root = root;
    this.values = values;
    this.search = search;
  }

  /** The two screens, the higher bound first, or none if they are no better than the plain one. */
  List<Screen> of(Screen plain) {
    if (Arrays.stream(values).map(Math::abs).sum() > LARGEST) {
      return List.of();
    }
    long parts = (long) plain.bounds.parts();
    Screen fewer = best(plain, parts, 1);
    if (fewer.bound >= plain.bound) {
      return List.of();
    }
    Screen more = best(plain, parts + 1, -1);
    if (more.bound >= plain.bound) {
      return List.of();
    }
    return fewer.bound >= more.bound ? List.of(fewer, more) : List.of(more, fewer);
  }

  /** The bound is convex in the price, so each step tries where the last two tangents cross. */
  private Screen best(Screen plain, long parts, int sign) {
    long dearest = LARGEST / choices.firstInner;
    long first = 1 + Arrays.stream(values).map(Math::abs).max().orElse(0) / 64;
    Screen best = plain;
    Screen low = plain;
    Screen high = null;
    for (int step = 0; step < MOST_STEPS && best.bound > known; step++) {
      long least = sign * low.partPrice;
      long most = high == null ? dearest : sign * high.partPrice - 1;
      if (most <= least) {
        break;
      }
      long price = high == null ? Math.max(first, 3 * least) : sign * crossing(low, high, parts);
      Screen tried =
          new Screen(
              choices,
              root,
              values,
              sign * Math.max(least + 1, Math.min(most, price)),
              parts,
              search);
      best = tried.bound < best.bound ? tried : best;
      if (sign * (tried.bounds.parts() - (double) parts) > 0) {
        low = tried;
      } else {
        high = tried;
      }
    }
    return best;
  }

  private static long crossing(Screen low, Screen high, long parts) {
    double lowSlope = (double) parts - low.bounds.parts();
    double highSlope = (double) parts - high.bounds.parts();
    double rise = high.bounds.optimum() - low.bounds.optimum();
    double lowBase = low.bounds.parts() * (double) low.partPrice;
    double highBase = high.bounds.parts() * (double) high.partPrice;
    return Math.round((rise + highBase - lowBase) / (lowSlope - highSlope));
  }
}
