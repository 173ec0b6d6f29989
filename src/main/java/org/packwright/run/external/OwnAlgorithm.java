package org.packwright.run.external;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import org.packwright.core.Defect;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.problem.Claim;
import org.packwright.problem.Definition;
import org.packwright.problem.Task;

/** Someone's algorithm under test. */
public abstract class OwnAlgorithm<I extends Instance<S>, S> implements Method<I, S> {
  private final String name;

  private final Promise promise;

  protected OwnAlgorithm(String name, Promise promise) {
    this.name = name;
    this.promise = promise;
  }

  /** A function as a method. An empty answer claims that there is no solution. */
  public static <I extends Instance<S>, S> Method<I, S> of(
      String name, Definition<I, S> problem, Promise promise, Function<I, Optional<S>> algorithm) {
    return new OwnAlgorithm<>(name, promise) {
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
    return promise.ratio();
  }

  protected final Outcome<S> outcome(Task<I, S> task, Claim<S> claim) {
    if (claim.infeasible()) {
      return new Outcome.Infeasible<>("it says so");
    }
    if (claim.solution().isEmpty()) {
      return new Outcome.Asserted<>(claim.objective().orElseThrow(), promise.exact());
    }
    S solution = claim.solution().get();
    // An invalid solution has no objective, and is refused before anyone asks for it.
    BigDecimal objective =
        claim.objective().or(() -> task.verify(solution).objective()).orElse(BigDecimal.ZERO);
    return promise.exact()
        ? new Outcome.Optimal<>(solution, objective)
        : new Outcome.Feasible<>(solution, objective, Optional.empty(), Optional.empty());
  }
}
