package org.packwright.check.fuzz;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.packwright.check.Contender;
import org.packwright.check.CrossCheck;
import org.packwright.check.Fault;
import org.packwright.check.Methods;
import org.packwright.check.ResultLines;
import org.packwright.core.Defect;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.core.Threads;
import org.packwright.core.Verdict;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Definition;
import org.packwright.problem.Documents;
import org.packwright.problem.Task;

/**
 * Cross-checks one problem's generated cases on all threads. Results are counted in the order of
 * the cases, so a tally is always that of a prefix, whatever the threads did and wherever the run
 * ended.
 */
public final class Fuzzer<I extends Instance<S>, S> {
  /**
   * A program that hangs costs the whole time limit on each case, so a few such cases end the run.
   */
  private static final int MAX_HANGS = 3;

  private static final int CASES_AHEAD_PER_THREAD = 256;

  private record Checked<I, S>(long seed, I instance, CrossCheck<S> check) {}

  private final Definition<I, S> problem;
  private final Cases<I, S> cases;
  private final List<Contender<I, S>> contenders;
  private final Optional<String> subject;
  private final Options options;
  private final Duration shrinkTime;

  /**
   * Sets up a run.
   *
   * @param methods the product's methods by name; if none, the standard ones, or with a subject
   *     those that suffice to judge it
   * @param subject an algorithm under test
   * @param shrinkTime the most time to spend on shrinking one failure
   */
  public Fuzzer(
      Definition<I, S> problem,
      CaseSettings settings,
      List<String> methods,
      Optional<Method<I, S>> subject,
      Options options,
      Duration shrinkTime) {
    this.problem = problem;
    this.cases = new Cases<>(problem, settings);
    this.subject = subject.map(Method::name);
    this.options = CrossCheck.limited(options);
    this.shrinkTime = shrinkTime;
    contenders =
        new ArrayList<>(
            subject.isPresent() && methods.isEmpty()
                ? Methods.referees(problem)
                : Methods.named(problem, methods));
    contenders.replaceAll(Contender::sparing);
    subject.ifPresent(method -> contenders.add(Contender.of(method)));
  }

  /** Whether the run must end early because something keeps hanging. */
  public static boolean keepsHanging(Tally tally) {
    return tally.failures().stream()
        .anyMatch(
            failure -> failure.fault().defect() == Defect.HANG && failure.cases() >= MAX_HANGS);
  }

  /**
   * Goes on from the tally's last case until it has this many, or the stop signal is given.
   *
   * @param counted is called after each case
   */
  public void run(Tally tally, Shard shard, long count, Runnable counted) {
    AtomicBoolean over = new AtomicBoolean();
    Options each =
        options
            .withThreads(1)
            .withMemoryLimit(Math.max(1, options.memoryLimit() / options.threads()))
            .withStopSignal(() -> over.get() || isStopped());
    ExecutorService pool = Executors.newFixedThreadPool(options.threads());
    Deque<CompletableFuture<Checked<I, S>>> pending = new ArrayDeque<>();
    try {
      for (long clock = System.nanoTime(); tally.cases() < count && !keepsHanging(tally); ) {
        while (pending.size() < CASES_AHEAD_PER_THREAD * options.threads()
            && tally.cases() + pending.size() < count) {
          long seed = cases.seed(shard.index(tally.cases() + pending.size()));
          pending.add(CompletableFuture.supplyAsync(() -> check(seed, each), pool));
        }
        Checked<I, S> checked = Threads.join(pending.remove());
        // A case that the stop cut short is not counted; a resumed run checks it again.
        if (isStopped() || Thread.currentThread().isInterrupted()) {
          return;
        }
        checked.check().faults().stream()
            .filter(fault -> !tally.repeat(fault))
            .forEach(fault -> tally.add(shrink(checked, fault)));
        long now = System.nanoTime();
        tally.count(
            isDecided(checked.check()),
            subject.flatMap(checked.check()::ratio),
            Duration.ofNanos(now - clock));
        clock = now;
        counted.run();
      }
    } finally {
      over.set(true);
      pending.forEach(work -> work.cancel(false));
      pool.shutdown();
      // Waited for, so that a program that is still running is ended before we are.
      Threads.join(Threads.start(() -> awaitEnd(pool)));
    }
  }

  private static boolean awaitEnd(ExecutorService pool) {
    try {
      return pool.awaitTermination(5, TimeUnit.SECONDS);
    } catch (InterruptedException neverInterrupted) {
      return false;
    }
  }

  private boolean isStopped() {
    return options.stopSignal().getAsBoolean();
  }

  private Checked<I, S> check(long seed, Options limits) {
    I instance = cases.make(seed);
    return new Checked<>(seed, instance, check(instance, contenders, limits));
  }

  private CrossCheck<S> check(I instance, List<Contender<I, S>> methods, Options limits) {
    return CrossCheck.run(new Task<>(problem, instance), methods, limits, name -> {});
  }

  /**
   * With natives and models at work, by the verdict; with only one of the kinds, by two proofs, or
   * one to judge a subject.
   */
  private boolean isDecided(CrossCheck<S> check) {
    List<Result<S>> own = check.runs().stream().filter(run -> run.kind() != Kind.EXTERNAL).toList();
    long proofs = own.stream().filter(run -> run.status().isProof()).count();
    if (subject.isPresent()) {
      return proofs > 0;
    }
    boolean bothKinds = own.stream().map(run -> run.kind().isModel()).distinct().count() == 2;
    return bothKinds ? check.verdict() != Verdict.UNDECIDED : proofs > 1;
  }

  private Failure shrink(Checked<I, S> checked, Fault fault) {
    Contender<I, S> culprit =
        IntStream.range(0, contenders.size())
            .filter(i -> checked.check().runs().get(i).method().equals(fault.method()))
            .mapToObj(contenders::get)
            .reduce((a, b) -> b)
            .orElseThrow();
    List<Contender<I, S>> pair =
        List.of(
            Methods.named(
                problem, subject.isPresent() ? "native" : fault.refutedBy().orElse("native")),
            culprit);
    Options limits = options.withThreads(1);
    AtomicReference<Checked<I, S>> latest = new AtomicReference<>(checked);
    long started = System.nanoTime();
    Shrinker.Shrunk<I> shrunk =
        new Shrinker<I, S>(
                problem,
                cases.bounds,
                candidate -> {
                  CrossCheck<S> check = check(candidate, pair, limits);
                  boolean alive = sameKind(check, fault).isPresent();
                  if (alive) {
                    latest.set(new Checked<>(checked.seed(), candidate, check));
                  }
                  return alive;
                },
                () -> isStopped() || System.nanoTime() - started > shrinkTime.toNanos())
            .shrink(checked.instance());
    return describe(requireNonNull(latest.get()), fault, shrunk.minimal());
  }

  private static Optional<Fault> sameKind(CrossCheck<?> check, Fault fault) {
    return check.faults().stream()
        .filter(other -> Failure.signature(other).equals(Failure.signature(fault)))
        .findFirst();
  }

  private Failure describe(Checked<I, S> checked, Fault original, boolean minimal) {
    CrossCheck<S> check = checked.check();
    Fault fault = sameKind(check, original).orElseThrow();
    Task<I, S> task = new Task<>(problem, checked.instance());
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
    Data.Struct named =
        Data.struct()
            .with("name", problem.name() + "-" + checked.seed())
            .with("comment", "Shrunk from the fuzz case with seed " + checked.seed() + ".");
    I instance =
        Documents.read(
            problem,
            Field.root(problem.codec().write(checked.instance()).withAll(named)),
            Scaler.exact());
    return new Failure(
        checked.seed(),
        fault,
        instance,
        ResultLines.answer(task, answer),
        expected.or(check::best).map(run -> ResultLines.answer(task, run)),
        minimal,
        1);
  }
}
