package org.packwright.problem;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Junker's method (2004) for finding, among things that cannot hold together, some of which none
 * can be spared.
 */
public final class QuickXplain {
  private QuickXplain() {}

  /** All the candidates together must pass the test. */
  public static <T> List<T> needed(List<T> candidates, Predicate<List<T>> cannotHold) {
    return needed(List.of(), false, candidates, cannotHold);
  }

  /**
   * The candidates that are needed, given that they cannot hold together with those that are kept.
   */
  private static <T> List<T> needed(
      List<T> kept, boolean keptGrew, List<T> candidates, Predicate<List<T>> cannotHold) {
    if (keptGrew && cannotHold.test(kept)) {
      return List.of();
    } else if (candidates.size() <= 1) {
      return candidates;
    }
    List<T> first = candidates.subList(0, candidates.size() / 2);
    List<T> ofSecond =
        needed(
            joined(kept, first),
            true,
            candidates.subList(first.size(), candidates.size()),
            cannotHold);
    return joined(needed(joined(kept, ofSecond), !ofSecond.isEmpty(), first, cannotHold), ofSecond);
  }

  private static <T> List<T> joined(List<T> some, List<T> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }
}
