package org.packwright.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.problem.Task;

/** Runs several methods on an instance, for the cross-check to judge. */
public final class CrossChecker {
  private CrossChecker() {}

  /**
   * Runs the methods one after another, so that their times compare.
   *
   * @param progress is told each method's name as it starts
   */
  public static <I extends Instance<S>, S> CrossCheck<S> run(
      Task<I, S> task,
      List<Contender<I, S>> contenders,
      Options options,
      Consumer<String> progress) {
    List<Result<S>> runs = new ArrayList<>();
    for (Contender<I, S> contender : contenders) {
      progress.accept(contender.name());
      runs.add(contender.run(task, contender.limits(options, CrossCheck.provenByBoth(runs))));
    }
    return CrossCheck.of(task.sense(), runs, index -> contenders.get(index).guarantee(options));
  }
}
