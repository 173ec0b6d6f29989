package org.packwright.check;

import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.problem.Step;
import org.packwright.problem.Task;

/** {@code native}: follows the problem's plan of algorithms for this instance's structure. */
final class NativeStrategy<I extends Instance<S>, S> implements Contender<I, S> {
  static final String NAME = "native";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result<S> run(Task<I, S> task, Options options) {
    Relay<I, S> relay = new Relay<>(task, options);
    for (Step<I, S> step : task.definition().nativePlan(task.instance())) {
      relay.add(Runner.run(task, step.method(), relay.options(step.patience())));
      if (relay.isOver()) {
        break;
      }
    }
    return relay.conclude();
  }
}
