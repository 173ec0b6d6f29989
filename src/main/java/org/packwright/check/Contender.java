package org.packwright.check;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.packwright.core.Instance;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Result;
import org.packwright.problem.Task;

/** Something that {@code --method} can name: one method, or a strategy over several. */
public interface Contender<I extends Instance<S>, S> {
  String name();

  Result<S> run(Task<I, S> task, Options options);

  /** The worst ratio to the optimum that it may deliver, if it is an approximation. */
  default Optional<BigDecimal> guarantee(Options options) {
    return Optional.empty();
  }

  /** Starts what it needs; it may be called ahead of {@link #run}, on another thread. */
  default void prepare() {}

  static <I extends Instance<S>, S> Contender<I, S> of(Method<I, S> method) {
    return of(method, false);
  }

  /** The method, declining where it would be {@link Method#wasteful}. */
  static <I extends Instance<S>, S> Contender<I, S> sparing(Method<I, S> method) {
    return of(method, true);
  }

  private static <I extends Instance<S>, S> Contender<I, S> of(
      Method<I, S> method, boolean sparing) {
    return new Contender<>() {
      @Override
      public String name() {
        return method.name();
      }

      @Override
      public Result<S> run(Task<I, S> task, Options options) {
        Optional<String> waste = sparing ? method.wasteful(task.instance()) : Optional.empty();
        return waste
            .map(
                reason ->
                    task.result(
                        name(),
                        method.kind(),
                        new Outcome.Declined<>(reason + "; --method runs it anyway"),
                        Duration.ZERO))
            .orElseGet(() -> Runner.run(task, method, options));
      }

      @Override
      public Optional<BigDecimal> guarantee(Options options) {
        return method.guarantee(options);
      }

      @Override
      public void prepare() {
        method.prepare();
      }
    };
  }
}
