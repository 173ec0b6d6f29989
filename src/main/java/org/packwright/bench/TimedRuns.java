package org.packwright.bench;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.packwright.check.Fault;
import org.packwright.check.FaultFinder;
import org.packwright.check.Quality;
import org.packwright.core.Defect;
import org.packwright.core.Instance;
import org.packwright.core.Kind;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Result;
import org.packwright.problem.Task;
import org.packwright.run.Strategy;

/**
 * Several methods timed on one instance. Every run, warm-up included, is verified and held against
 * all the others.
 */
public record TimedRuns(List<Entry> entries, List<Fault> faults) {
  private static final int MAX_RUNS = 5000;

  /**
   * One method's showing.
   *
   * @param method as it was asked for, whichever algorithm that chose
   * @param result the last run's, with the median time of the later half of the runs
   * @param solved whether it ran to its end, and nothing refutes any of its runs
   * @param peakBytes of the first run
   */
  public record Entry(String method, Result<?> result, boolean solved, long peakBytes) {}

  /** The proven optimum, if this method is a heuristic whose answer can be held against it. */
  public Optional<BigDecimal> optimumFor(Entry entry) {
    return Quality.optimum(entries.stream().map(Entry::result).toList(), faults)
        .filter(optimum -> Quality.isMeasurable(entry.result(), faults));
  }

  /** Repeats each method until it has run for {@code warmUp}; a slower one runs once. */
  public static <I extends Instance<S>, S> TimedRuns run(
      Task<I, S> task,
      List<Strategy<I, S>> strategies,
      Options options,
      Duration warmUp,
      Consumer<String> progress) {
    List<List<Result<S>>> runs = new ArrayList<>();
    List<Long> peaks = new ArrayList<>();
    for (Strategy<I, S> strategy : strategies) {
      progress.accept(strategy.name());
      strategy.prepare();
      HeldMemory memory = new HeldMemory();
      long start = System.nanoTime();
      List<Result<S>> own = new ArrayList<>();
      try {
        own.add(measured(task, strategy.run(task, options)));
      } finally {
        peaks.add(memory.peakBytes());
      }
      while (own.get(own.size() - 1).finished()
          && own.size() < MAX_RUNS
          && System.nanoTime() - start < warmUp.toNanos()) {
        own.add(measured(task, strategy.run(task, options)));
      }
      runs.add(own);
    }
    List<Result<S>> all = runs.stream().flatMap(List::stream).toList();
    FaultFinder<S> finder = new FaultFinder<>(task.sense(), all);
    List<Entry> entries = new ArrayList<>();
    List<Fault> faults = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Optional<BigDecimal> guarantee = strategies.get(i).guarantee(options);
      Optional<Fault> fault =
          runs.get(i).stream().flatMap(run -> finder.fault(run, guarantee).stream()).findFirst();
      fault.ifPresent(faults::add);
      Result<S> warm = warm(runs.get(i));
      entries.add(
          new Entry(
              strategies.get(i).name(), warm, warm.finished() && fault.isEmpty(), peaks.get(i)));
    }
    return new TimedRuns(List.copyOf(entries), List.copyOf(faults));
  }

  /**
   * An outside program is not told the time limit, so here passing it is a measurement, not a
   * fault.
   */
  private static <I extends Instance<S>, S> Result<S> measured(Task<I, S> task, Result<S> run) {
    boolean tooSlow =
        run.kind() == Kind.EXTERNAL
            && run.outcome() instanceof Outcome.Failed<S> failed
            && failed.defect() == Defect.HANG;
    return tooSlow
        ? task.result(
            run.method(),
            run.kind(),
            new Outcome.Unknown<>("time limit reached", Optional.empty()),
            run.time())
        : run;
  }

  private static <S> Result<S> warm(List<Result<S>> runs) {
    List<Duration> times = runs.stream().skip(runs.size() / 2).map(Result::time).sorted().toList();
    return runs.get(runs.size() - 1).timed(times.get(times.size() / 2));
  }
}
