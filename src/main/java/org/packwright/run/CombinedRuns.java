package org.packwright.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.check.Fault;
import org.packwright.check.FaultFinder;
import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Result;
import org.packwright.core.Search;
import org.packwright.core.Status;
import org.packwright.problem.Task;

/** Several methods' work on one instance under one time limit, merged into one result. */
final class CombinedRuns<I extends Instance<S>, S> {
  private final Task<I, S> task;
  private final Search<S> overall;
  private final List<Result<S>> results = new ArrayList<>();

  CombinedRuns(Task<I, S> task, Options options) {
    this.task = task;
    overall = new Search<>(task.sense(), options);
  }

  /** The options for the next method: what time is left, or its patience if that is less. */
  Options options(Optional<Duration> patience) {
    return Stream.concat(overall.remaining().stream(), patience.stream())
        .min(Comparator.naturalOrder())
        .map(left -> overall.options().withTimeLimit(left.plusNanos(1)))
        .orElse(overall.options());
  }

  void add(Result<S> result) {
    results.add(result);
    result
        .solution()
        .ifPresent(solution -> overall.offer(solution, result.objective().orElseThrow()));
    result.bound().ifPresent(overall::tighten);
  }

  /** Whether more work is useless: the time is up, or a method proved the answer or failed. */
  boolean isOver() {
    return overall.stopReason().isPresent()
        || Thread.currentThread().isInterrupted()
        || results.stream()
            .anyMatch(result -> result.status().isProof() || result.status() == Status.ERROR);
  }

  Result<S> conclude() {
    List<Fault> faults = new FaultFinder<>(task.sense(), results).faults(index -> Optional.empty());
    if (!faults.isEmpty()) {
      Fault fault = faults.get(0);
      Result<S> culprit =
          results.stream()
              .filter(result -> result.method().equals(fault.method()))
              .findFirst()
              .orElseThrow();
      return as(culprit, new Outcome.Failed<>(fault.defect(), fault.message()));
    }
    Optional<Result<S>> proof =
        results.stream().filter(result -> result.status().isProof()).findFirst();
    if (proof.isPresent()) {
      return proof.get().timed(overall.elapsed());
    }
    List<Result<S>> tried =
        results.stream().filter(result -> result.status() != Status.DECLINED).toList();
    if (tried.isEmpty()) {
      return results.get(results.size() - 1).timed(overall.elapsed());
    }

    Result<S> last = tried.get(tried.size() - 1);
    Optional<String> stop = overall.stopReason().or(last::message);
    return as(
        new FaultFinder<>(task.sense(), tried).best().orElse(last),
        stop.map(overall::stopped).orElseGet(overall::delivered));
  }

  private Result<S> as(Result<S> author, Outcome<S> outcome) {
    return task.result(author.method(), author.kind(), outcome, overall.elapsed());
  }
}
