package org.packwright.run;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.packwright.core.Defect;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.LimitReached;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Result;
import org.packwright.core.Search;
import org.packwright.core.system.Threads;
import org.packwright.problem.Task;

/** Runs one method on its own thread, so that a crash, a full heap or a hang becomes a result. */
final class Runner {
  private static final Duration POLL = Duration.ofMillis(20);

  /** How long after its limit a method's best solution is taken without waiting for it. */
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** How long after its limit an algorithm under test is said to hang. */
  private static final Duration HANG = Duration.ofSeconds(3);

  private Runner() {}

  static <I extends Instance<S>, S> Result<S> run(
      Task<I, S> task, Method<I, S> method, Options options) {
    if (options.stopSignal().getAsBoolean() || Thread.currentThread().isInterrupted()) {
      return task.result(
          method.name(),
          method.kind(),
          new Outcome.Unknown<>(Search.INTERRUPTED, Optional.empty()),
          Duration.ZERO);
    }
    method.prepare();
    Search<S> search = new Search<>(task.sense(), options);
    search.announce(task.instance());
    Outcome<S> outcome =
        watch(
            Threads.start(() -> guarded(method, task.instance(), search)),
            search,
            method.isUnderTest());
    return task.result(method.name(), method.kind(), outcome, search.elapsed());
  }

  private static <I, S> Outcome<S> guarded(Method<I, S> method, I instance, Search<S> search) {
    try {
      return method.solve(instance, search);
    } catch (LimitReached limit) {
      return search.stopped(limit.reason());
    } catch (OutOfMemoryError full) {
      return search.stopped("memory ran out");
    } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError crash) {
      // Some input, such as a tree decomposition, is checked only by the method that uses it.
      if (crash instanceof InputException bad && method.kind() == Kind.NATIVE) {
        throw bad;
      }
      StackTraceElement[] trace = crash.getStackTrace();
      return new Outcome.Failed<>(
          Defect.CRASH, "crashed: " + crash + (trace.length == 0 ? "" : " at " + trace[0]));
    }
  }

  private static <S> Outcome<S> watch(
      CompletableFuture<Outcome<S>> work, Search<S> search, boolean underTest) {
    // Counted in polls, since a pause of the whole JVM is not the method's fault.
    Duration late = Duration.ZERO;
    while (!Threads.await(work, POLL)) {
      if (Thread.currentThread().isInterrupted()) {
        search.cancel();
      }
      Optional<String> stop = search.stopReason();
      if (stop.isEmpty()) {
        continue;
      }
      late = late.plus(POLL);
      boolean interrupted = stop.get().equals(Search.INTERRUPTED);
      if ((interrupted || !underTest) && late.compareTo(GRACE) > 0) {
        // Its next checkpoint ends it, whatever the stop signal says by then.
        search.cancel();
        return search.stopped(
            interrupted ? stop.get() : stop.get() + "; the method overran it and was stopped");
      }
      if (late.compareTo(HANG) > 0) {
        return new Outcome.Failed<>(
            Defect.HANG, "hung: no answer " + HANG.toSeconds() + " s after its time limit");
      }
    }
    return Threads.join(work);
  }
}
