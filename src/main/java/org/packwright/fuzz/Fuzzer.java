package org.packwright.fuzz;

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
import java.util.stream.IntStream;
import org.packwright.check.CrossCheck;
import org.packwright.check.Fault;
import org.packwright.core.Defect;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Method;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.core.Rng;
import org.packwright.core.Verdict;
import org.packwright.core.system.Threads;
import org.packwright.linear.solver.Backend;
import org.packwright.problem.Definition;
import org.packwright.problem.Task;
import org.packwright.run.CrossChecker;
import org.packwright.run.Methods;
import org.packwright.run.Strategy;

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

  /** A case's outcome: a cross-check, or a fault of the reader that left nothing to check. */
  private sealed interface Case<I extends Instance<S>, S> {}

  private record Checked<I extends Instance<S>, S>(
      long seed, I instance, List<Strategy<I, S>> methods, CrossCheck<S> check)
      implements Case<I, S> {}

  private record Unread<I extends Instance<S>, S>(long seed, I generated, Fault fault)
      implements Case<I, S> {}

  private final Definition<I, S> problem;
  private final Cases<I, S> cases;
  private final List<Strategy<I, S>> strategies;
  private final boolean everyFormulation;
  private final Optional<String> subject;
  private final Options options;
  private final Findings<I, S> findings;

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
    findings = new Findings<>(problem, cases, this.options.withThreads(1), shrinkTime);
    everyFormulation = subject.isEmpty() && methods.isEmpty();
    strategies =
        new ArrayList<>(
            subject.isPresent() && methods.isEmpty()
                ? Methods.referees(problem)
                : Methods.named(problem, methods));
    strategies.replaceAll(Strategy::savingTime);
    subject.ifPresent(method -> strategies.add(Strategy.of(method)));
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
    Deque<CompletableFuture<Case<I, S>>> pending = new ArrayDeque<>();
    try {
      for (long clock = System.nanoTime(); tally.cases() < count && !keepsHanging(tally); ) {
        while (pending.size() < CASES_AHEAD_PER_THREAD * options.threads()
            && tally.cases() + pending.size() < count) {
          long seed = cases.seed(shard.index(tally.cases() + pending.size()));
          pending.add(CompletableFuture.supplyAsync(() -> check(seed, each), pool));
        }
        Case<I, S> done = Threads.join(pending.remove());
        // A case that the stop cut short is not counted; a resumed run checks it again.
        if (isStopped() || Thread.currentThread().isInterrupted()) {
          return;
        }
        Optional<CrossCheck<S>> check = record(done, tally);
        long now = System.nanoTime();
        tally.count(
            check.map(this::isDecided).orElse(true),
            check.flatMap(ran -> subject.flatMap(ran::ratio)),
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

  private Case<I, S> check(long seed, Options limits) {
    I generated = cases.make(seed);
    I instance;
    try {
      instance = cases.read(generated, seed, limits);
    } catch (CaseText.Misread misread) {
      return new Unread<>(seed, generated, misread.fault());
    }
    List<Strategy<I, S>> methods = new ArrayList<>(strategies);
    if (everyFormulation) {
      // These runs are slow and much alike, so the solvers take turns.
      methods.addAll(Methods.further(problem, new Rng(seed).pick(Backend.FLOATING_POINT)));
    }
    return new Checked<>(
        seed,
        instance,
        methods,
        CrossChecker.run(new Task<>(problem, instance), methods, limits, name -> {}));
  }

  /** Adds the case's faults to the tally, shrinking those of a new kind. */
  private Optional<CrossCheck<S>> record(Case<I, S> done, Tally tally) {
    if (done instanceof Unread<I, S> unread) {
      if (!tally.repeat(unread.fault())) {
        tally.add(findings.ofReader(unread.seed(), unread.generated(), unread.fault()));
      }
      return Optional.empty();
    }
    Checked<I, S> checked = (Checked<I, S>) done;
    for (Fault fault : checked.check().faults()) {
      if (!tally.repeat(fault)) {
        tally.add(
            findings.ofMethod(
                checked.seed(), checked.instance(), pair(checked, fault), checked.check(), fault));
      }
    }
    return Optional.of(checked.check());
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
    return bothKinds
        ? check.verdict() != Verdict.UNDECIDED
        : check.runs().stream().filter(run -> run.status().isProof()).count() > 1;
  }

  /** The method at fault, after one that can show it. */
  private List<Strategy<I, S>> pair(Checked<I, S> checked, Fault fault) {
    Strategy<I, S> culprit =
        IntStream.range(0, checked.methods().size())
            .filter(i -> checked.check().runs().get(i).method().equals(fault.method()))
            .mapToObj(checked.methods()::get)
            .reduce((a, b) -> b)
            .orElseThrow();
    return List.of(
        Methods.named(problem, subject.isPresent() ? "native" : fault.refutedBy().orElse("native")),
        culprit);
  }
}
