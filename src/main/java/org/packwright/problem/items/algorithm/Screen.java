package org.packwright.problem.items.algorithm;

import java.util.Arrays;
import org.packwright.core.Search;

/**
 * Tells by a {@link PricedBound} which partial solutions may still reach a target, and remembers
 * the best that it turned away. It may put a price on each part of a solution too, and then speaks
 * only for the solutions with at most so many parts or, if that price is negative, at least so
 * many.
 */
final class Screen {
  private static final long NOTHING = Long.MIN_VALUE;

  final PricedBound bounds;
  final long partPrice;

  /** The most that any solution for which it speaks is worth. */
  final long bound;

  private final long refund;
  private final long reach;
  private long target;
  private long leastPromise;
  private long bestDropped;

  Screen(Choices choices, int root, long[] values, long partPrice, long parts, Search<?> search) {
    this.partPrice = partPrice;
    refund = partPrice * parts;
    long[] paid = new long[choices.firstInner - Choices.part(0)];
    Arrays.setAll(paid, part -> (part < values.length ? values[part] : 0) - partPrice);
    reach = Arrays.stream(paid).map(Math::abs).sum() + 1;
    bounds = new PricedBound(choices, root, paid, search);
    bound = bounds.valueOf(bounds.promise(root)) + refund;
  }

  void aimAt(long value) {
    target = value;
    // A value beyond all totals would overflow as a promise.
    leastPromise = bounds.promiseFor(Math.max(-reach, Math.min(reach, value - refund)));
    bestDropped = NOTHING;
  }

  boolean admits(int node) {
    return suffices(bounds.promise(node));
  }

  boolean admits(int node, long weight, long value, int parts) {
    return suffices(bounds.promise(node, weight, value - partPrice * parts));
  }

  private boolean suffices(long promise) {
    if (promise < leastPromise) {
      bestDropped = Math.max(bestDropped, promise);
    }
    return promise >= leastPromise;
  }

  /** The most that a solution turned away since the last aim is worth. */
  long bestDropped() {
    return bestDropped == NOTHING
        ? Long.MIN_VALUE
        : Math.min(target - 1, bounds.valueOf(bestDropped) + refund);
  }
}
