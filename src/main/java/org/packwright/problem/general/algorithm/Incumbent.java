package org.packwright.problem.general.algorithm;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Sense;
import org.packwright.problem.general.CountedSelection;
import org.packwright.problem.general.GeneralKnapsack;

/** The best solution of a native run, in the terms of its programs: values are always maximised. */
final class Incumbent {
  private final GeneralKnapsack instance;
  private final Search<CountedSelection> search;
  private OptionalLong best = OptionalLong.empty();

  Incumbent(GeneralKnapsack instance, Search<CountedSelection> search) {
    this.instance = instance;
    this.search = search;
  }

  Search<CountedSelection> search() {
    return search;
  }

  /** Whether a solution of the program with this value would be the best so far. */
  boolean isBeatenBy(Program program, long value) {
    return best.isEmpty() || program.offset + value > best.getAsLong();
  }

  /** The least value of the program that beats the best, held to the values that it spans. */
  long wanted(Program program) {
    long lowest = program.extremeValue(-1);
    return isBeatenBy(program, lowest)
        ? lowest
        : Math.min(program.extremeValue(1), best.getAsLong() - program.offset) + 1;
  }

  /** Reports a solution of the program. */
  void offer(Program program, long[] solution) {
    long value = program.value(solution);
    if (isBeatenBy(program, value)) {
      best = OptionalLong.of(program.offset + value);
      search.offer(instance.select(program.copies(solution)), stated(best.getAsLong()));
    }
  }

  /** Reports a bound on the program, which must hold every solution that beats the best. */
  void tighten(Program program, long bound) {
    long held =
        program.offset
            + Math.max(program.extremeValue(-1), Math.min(program.extremeValue(1), bound));
    search.tighten(stated(Math.max(held, best.orElse(held))));
  }

  private BigDecimal stated(long value) {
    return instance.rules().objective().stated(instance.sense() == Sense.MAXIMISE ? value : -value);
  }

  /** The outcome of a complete search. */
  Outcome<CountedSelection> proven() {
    return best.isPresent()
        ? search.proven()
        : new Outcome.Infeasible<>("no choice of items meets all the limits and rules");
  }
}
