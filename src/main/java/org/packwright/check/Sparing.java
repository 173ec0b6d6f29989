package org.packwright.check;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Result;
import org.packwright.problem.Task;

/** A native method that declines where its run would be a waste. */
record Sparing<I extends Instance<S>, S>(Contender<I, S> method) implements Contender<I, S> {
  @Override
  public String name() {
    return method.name();
  }

  @Override
  public Result<S> run(Task<I, S> task, Options options) {
    return method
        .wasteful(task.instance())
        .map(
            reason ->
                task.result(
                    name(),
                    Kind.NATIVE,
                    new Outcome.Declined<>(reason + "; crosscheck --method runs it anyway"),
                    Duration.ZERO))
        .orElseGet(() -> method.run(task, options));
  }

  @Override
  public Optional<BigDecimal> guarantee(Options options) {
    return method.guarantee(options);
  }

  @Override
  public void prepare() {
    method.prepare();
  }
}
