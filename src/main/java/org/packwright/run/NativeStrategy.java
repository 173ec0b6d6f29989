package org.packwright.run;

import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.problem.Step;
import org.packwright.problem.Task;

/** {@code native}: follows the problem's plan of algorithms for this instance's structure. */
public final class NativeStrategy<I extends Instance<S>, S> implements Strategy<I, S> {
  public static final String NAME = "native";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result<S> run(Task<I, S> task, Options options) {
    CombinedRuns<I, S> combined = new CombinedRuns<>(task, options);
    for (Step<I, S> step : task.definition().nativePlan(task.instance())) {
      combined.add(Runner.run(task, step.method(), combined.options(step.patience())));
      if (combined.isOver()) {
        break;
      }
    }
    return combined.conclude();
  }
}
