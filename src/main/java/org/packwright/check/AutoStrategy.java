package org.packwright.check;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.packwright.core.Instance;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.core.Threads;
import org.packwright.linear.solver.Backend;
import org.packwright.linear.solver.SolverMethod;
import org.packwright.problem.Task;

/**
 * {@code auto}: the native plan, joined by CP-SAT if it has not finished after a head start. The
 * first proof wins. With one thread, CP-SAT runs only once the natives have given up.
 */
final class AutoStrategy<I extends Instance<S>, S> implements Contender<I, S> {
  static final String NAME = "auto";

  private static final Duration HEAD_START = Duration.ofMillis(300);
  private static final Duration SHORT_TRY = Duration.ofSeconds(2);
  private static final Duration POLL = Duration.ofMillis(5);

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Result<S> run(Task<I, S> task, Options given) {
    AtomicBoolean over = new AtomicBoolean();
    Options options =
        given
            .withForce(false)
            .withStopSignal(() -> over.get() || given.stopSignal().getAsBoolean());
    Relay<I, S> relay = new Relay<>(task, given.withForce(false));
    CompletableFuture<Result<S>> natives =
        Threads.start(() -> new NativeStrategy<I, S>().run(task, options));
    Threads.await(natives, HEAD_START);
    while (given.threads() == 1 && !Threads.await(natives, POLL)) {
      stopIfInterrupted(over);
    }
    if (isFinal(natives) || relay.isOver()) {
      stopIfInterrupted(over);
      return Threads.join(natives);
    }
    // Where the natives can only deliver, without a proof, the instance is large; a model gets one
    // short try at it.
    boolean delivered = natives.isDone() && Threads.join(natives).finished();
    Options modelOptions =
        relay
            .options(Optional.of(SHORT_TRY).filter(unused -> delivered))
            .withStopSignal(options.stopSignal())
            .withThreads(natives.isDone() ? given.threads() : given.threads() - 1);
    Method<I, S> model =
        new SolverMethod<>(Backend.CP_SAT, task.definition().formulations().get(0), true);
    CompletableFuture<Result<S>> models =
        Threads.start(() -> Runner.run(task, model, modelOptions));
    while (!isFinal(natives) && !isProof(models) && !(natives.isDone() && models.isDone())) {
      Threads.await(natives.isDone() ? models : natives, POLL);
      stopIfInterrupted(over);
    }
    // The model is not waited for; what it has by now is still held against the natives' answer.
    if (models.isDone() && Threads.join(models).status() != Status.ERROR) {
      relay.add(Threads.join(models));
    }
    over.set(true);
    relay.add(Threads.join(natives));
    return relay.conclude();
  }

  private static void stopIfInterrupted(AtomicBoolean over) {
    if (Thread.currentThread().isInterrupted()) {
      over.set(true);
    }
  }

  private boolean isProof(CompletableFuture<Result<S>> work) {
    return work.isDone() && Threads.join(work).status().isProof();
  }

  private boolean isFinal(CompletableFuture<Result<S>> work) {
    return isProof(work) || (work.isDone() && Threads.join(work).status() == Status.ERROR);
  }
}
