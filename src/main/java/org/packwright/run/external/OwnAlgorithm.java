package org.packwright.run.external;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.packwright.core.Defect;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.problem.Claim;
import org.packwright.problem.Definition;
import org.packwright.problem.Task;

/** Someone's algorithm under test. It claims the optimum, unless it states a ratio. */
public abstract class OwnAlgorithm<I extends Instance<S>, S> implements Method<I, S> {
  private final String name;

  private final Optional<BigDecimal> ratio;

  protected OwnAlgorithm(String name, Optional<BigDecimal> ratio) {
    this.name = name;

    this.ratio = ratio;
  }

  public static void checkRatio(BigDecimal ratio) {
    if (ratio.signum() <= 0) {
      throw new InputException(
          "the ratio is "
              + ratio
              + "; give a positive one, such as 0.5 or 2 for a 2-approximation");
    }
  }

  /** A function as a method. An empty answer claims that there is no solution. */
  public static <I extends Instance<S>, S> Method<I, S> of(
      String name,
      Definition<I, S> problem,
      Optional<BigDecimal> ratio,
      Function<I, Optional<S>> algorithm) {
    return new OwnAlgorithm<>(name, ratio) {
      @Override
      public Outcome<S> solve(I instance, Search<S> search) {
        try {
          return outcome(
              new Task<>(problem, instance),
              algorithm.apply(instance).map(Claim::of).orElseGet(Claim::noSolution));
        } catch (OutOfMemoryError full) {
          return new Outcome.Failed<>(Defect.CRASH, "crashed: " + full);
        }
      }
    };
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Kind kind() {
    return Kind.EXTERNAL;
  }

  @Override
  public final boolean isUnderTest() {
    return true;
  }

  @Override
  public final String summary() {
    return "the algorithm under test";
  }

  @Override
  public final Optional<BigDecimal> guarantee(Options options) {
    return ratio;
  }

  protected final Outcome<S> outcome(Task<I, S> task, Claim<S> claim) {
    if (claim.infeasible()) {
      return new Outcome.Infeasible<>("it says so");
    }
    if (claim.solution().isEmpty()) {
      return new Outcome.Asserted<>(claim.objective().orElseThrow(), ratio.isEmpty());
    }
    S solution = claim.solution().get();
    // An invalid solution has no objective, and is refused before anyone asks for it.
    BigDecimal objective =
        claim.objective().or(() -> task.verify(solution).objective()).orElse(BigDecimal.ZERO);
    return ratio.isEmpty()
        ? new Outcome.Optimal<>(solution, objective)
        : new Outcome.Feasible<>(solution, objective, Optional.empty(), Optional.empty());
  }
}
