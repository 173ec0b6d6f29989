package org.packwright.fuzz;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.packwright.check.CrossCheck;
import org.packwright.check.Fault;
import org.packwright.check.ResultLines;
import org.packwright.core.Header;
import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.core.data.Data;
import org.packwright.problem.Definition;
import org.packwright.problem.Documents;
import org.packwright.problem.Task;
import org.packwright.run.CrossChecker;
import org.packwright.run.Strategy;

/** Makes a {@link Failure} of a fault: shrinks its case, and describes what is left. */
record Findings<I extends Instance<S>, S>(
    Definition<I, S> problem, Cases<I, S> cases, Options options, Duration shrinkTime) {

  /** Shrinks with a pair of methods: a witness, and the one at fault. */
  Failure ofMethod(
      long seed, I instance, List<Strategy<I, S>> pair, CrossCheck<S> first, Fault fault) {
    AtomicReference<CrossCheck<S>> latest = new AtomicReference<>(first);
    Shrinker.Shrunk<I> shrunk =
        shrink(
            instance,
            candidate -> {
              CrossCheck<S> check =
                  CrossChecker.run(new Task<>(problem, candidate), pair, options, name -> {});
              boolean alive = sameKind(check, fault).isPresent();
              if (alive) {
                latest.set(check);
              }
              return alive;
            });
    return describe(seed, shrunk, requireNonNull(latest.get()), fault);
  }

  /** Shrinks the generated instance, and varies each simpler one as the case was varied. */
  Failure ofReader(long seed, I generated, Fault fault) {
    AtomicReference<Fault> latest = new AtomicReference<>(fault);
    Shrinker.Shrunk<I> shrunk =
        shrink(
            generated,
            candidate -> {
              try {
                cases.read(candidate, seed, options);
                return false;
              } catch (CaseText.Misread misread) {
                latest.set(misread.fault());
                return true;
              }
            });
    return new Failure(
        seed,
        requireNonNull(latest.get()),
        document(seed, cases.vary(shrunk.instance(), seed).orElseThrow().spoken()),
        Data.struct().with("method", CaseText.READER).with("status", Status.ERROR.label()),
        Optional.empty(),
        shrunk.minimal(),
        1);
  }

  private Shrinker.Shrunk<I> shrink(I instance, Predicate<I> fails) {
    long started = System.nanoTime();
    return new Shrinker<I, S>(
            problem,
            candidate -> cases.allows(candidate, instance),
            fails,
            () ->
                options.stopSignal().getAsBoolean()
                    || System.nanoTime() - started > shrinkTime.toNanos())
        .shrink(instance);
  }

  private static Optional<Fault> sameKind(CrossCheck<?> check, Fault fault) {
    return check.faults().stream()
        .filter(other -> Failure.signature(other).equals(Failure.signature(fault)))
        .findFirst();
  }

  private Failure describe(
      long seed, Shrinker.Shrunk<I> shrunk, CrossCheck<S> check, Fault original) {
    Fault fault = sameKind(check, original).orElseThrow();
    Task<I, S> task = new Task<>(problem, shrunk.instance());
    Result<S> answer =
        check.runs().stream()
            .filter(run -> run.method().equals(fault.method()))
            .reduce((a, b) -> b)
            .orElseThrow();
    Optional<Result<S>> expected =
        check.runs().stream()
            .filter(
                run ->
                    run.status().isProof()
                        && check.faults().stream()
                            .noneMatch(any -> any.method().equals(run.method())))
            .findFirst();
    return new Failure(
        seed,
        fault,
        document(seed, problem.codec().write(shrunk.instance())),
        ResultLines.answer(task, answer),
        expected.or(check::best).map(run -> ResultLines.answer(task, run)),
        shrunk.minimal(),
        1);
  }

  private Data.Struct document(long seed, Data.Struct fields) {
    return Documents.write(
        problem.name(),
        Header.of(problem.name() + "-" + seed, "Shrunk from the fuzz case with seed " + seed + "."),
        fields);
  }
}
