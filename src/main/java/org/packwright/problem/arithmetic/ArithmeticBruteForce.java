package org.packwright.problem.arithmetic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.Algorithm;
import org.packwright.core.Numbers;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Text;

/** Enumerates every list of steps, and lets the verifier judge each. */
final class ArithmeticBruteForce extends Algorithm<Arithmetic, Computation> {
  private static final long MAX_LISTS = 100_000_000;
  private static final long QUICK_LISTS = 100_000;

  ArithmeticBruteForce() {
    super(
        "brute-force",
        "every list of steps, judged by the verifier; up to "
            + Text.grouped(MAX_LISTS)
            + " of them");
  }

  private static long listCount(Arithmetic instance, Ranges ranges) {
    long count = 1;
    for (int place = 0; place < instance.size(); place++) {
      long choices =
          (ranges.order() == Arithmetic.Order.FIXED ? 1L : instance.size())
              * (place == 0 ? 1 : Math.max(1, instance.operations().size()));
      count =
          Numbers.saturatedProduct(
              count,
              Numbers.saturatedProduct(
                  choices,
                  Numbers.clamp(
                      ranges.most(place).subtract(ranges.least(place)).add(BigInteger.ONE))));
    }
    return count;
  }

  @Override
  public Optional<String> wasteful(Arithmetic instance) {
    return listCount(instance, new Ranges(instance)) > QUICK_LISTS
        ? Optional.of("there are very many lists of steps")
        : Optional.empty();
  }

  @Override
  public Outcome<Computation> solve(Arithmetic instance, Search<Computation> search) {
    Ranges ranges = new Ranges(instance);
    if (instance.size() > 30 || listCount(instance, ranges) > MAX_LISTS) {
      return new Outcome.Declined<>("there are too many lists of steps to enumerate");
    }
    boolean found = false;
    for (int start = 0; start < instance.size() && (start == 0 || instance.freeStart()); start++) {
      found |= extend(instance, ranges, start, new ArrayList<>(), search);
    }
    return found ? search.proven() : new Outcome.Infeasible<>("no list of steps is a solution");
  }

  private static boolean extend(
      Arithmetic instance,
      Ranges ranges,
      int place,
      List<Computation.Fold> steps,
      Search<Computation> search) {
    search.checkpoint();
    if (place == instance.size()) {
      Computation computation = new Computation(steps);
      Optional<BigDecimal> result = instance.verify(computation).objective();
      result.ifPresent(value -> search.offer(computation, value));
      return result.isPresent();
    }
    boolean found = false;
    for (Optional<Operation> operation :
        steps.isEmpty()
            ? List.of(Optional.<Operation>empty())
            : instance.operations().stream().map(Optional::of).toList()) {
      for (int index : ranges.indices(place)) {
        for (BigInteger multiplier = ranges.least(place);
            multiplier.compareTo(ranges.most(place)) <= 0;
            multiplier = multiplier.add(BigInteger.ONE)) {
          steps.add(new Computation.Fold(operation, index, multiplier));
          found |= extend(instance, ranges, place + 1, steps, search);
          steps.remove(steps.size() - 1);
        }
      }
    }
    return found;
  }
}
