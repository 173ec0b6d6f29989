package org.packwright.fuzz;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.packwright.check.Fault;
import org.packwright.check.ResultLines;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.problem.Catalogue;

/**
 * What a fuzz run of one problem has found so far. Its size does not grow with the number of cases.
 */
public final class Tally {
  private final String problem;
  private final Map<String, Failure> failures = new LinkedHashMap<>();
  private long cases;
  private long undecided;
  private Duration time = Duration.ZERO;
  private Optional<BigDecimal> worstRatio = Optional.empty();

  public Tally(String problem) {
    this.problem = problem;
  }

  public String problem() {
    return problem;
  }

  public long cases() {
    return cases;
  }

  public long undecided() {
    return undecided;
  }

  public Duration time() {
    return time;
  }

  public List<Failure> failures() {
    return List.copyOf(failures.values());
  }

  /** The worst ratio to the optimum that an approximation under test has had. */
  public Optional<BigDecimal> worstRatio() {
    return worstRatio;
  }

  void count(boolean decided, Optional<BigDecimal> ratio, Duration spent) {
    cases++;
    undecided += decided ? 0 : 1;
    time = time.plus(spent);
    ratio.ifPresent(this::see);
  }

  private void see(BigDecimal ratio) {
    if (worstRatio.isEmpty() || isWorse(ratio, worstRatio.get())) {
      worstRatio = Optional.of(ratio);
    }
  }

  /** Ratios fall below 1 when maximising and rise above it when minimising; a run may have both. */
  private static boolean isWorse(BigDecimal ratio, BigDecimal other) {
    return ratio
            .min(BigDecimal.ONE)
            .multiply(other.max(BigDecimal.ONE))
            .compareTo(other.min(BigDecimal.ONE).multiply(ratio.max(BigDecimal.ONE)))
        < 0;
  }

  /** Counts the fault if its kind is known already, and tells whether it was. */
  boolean repeat(Fault fault) {
    return failures.computeIfPresent(
            Failure.signature(fault), (signature, known) -> known.withMore(1))
        != null;
  }

  void add(Failure failure) {
    failures.merge(
        failure.signature(),
        failure,
        (known, other) ->
            known.seed() <= other.seed()
                ? known.withMore(other.cases())
                : other.withMore(known.cases()));
  }

  /** Adds another shard's findings. */
  void addAll(Tally other) {
    cases += other.cases;
    undecided += other.undecided;
    time = time.plus(other.time);
    other.worstRatio.ifPresent(this::see);
    other.failures().forEach(this::add);
  }

  /** The fields of the report line and of the journal, with further fields for each failure. */
  public Data.Struct toData(Function<Failure, Data.Struct> more) {
    return Data.struct()
        .with("problem", problem)
        .with("cases", cases)
        .with("undecided", undecided)
        .with(
            "failures",
            Data.list(failures(), failure -> more.apply(failure).withAll(failure.toData())))
        .with("worstRatio", worstRatio.map(Data::of))
        .with("seconds", ResultLines.seconds(time));
  }

  static Tally of(Field saved) {
    Tally tally = new Tally(Catalogue.named(saved.get("problem").text()).name());
    tally.cases = saved.get("cases").integer(0, Long.MAX_VALUE);
    tally.undecided = saved.get("undecided").integer(0, tally.cases);
    tally.time = Duration.ofNanos(saved.get("seconds").nonNegative().movePointRight(9).longValue());
    tally.worstRatio = saved.optional("worstRatio").map(Field::number);
    saved.get("failures").map(Failure::of).forEach(tally::add);
    return tally;
  }
}
