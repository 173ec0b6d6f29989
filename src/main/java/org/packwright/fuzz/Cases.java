package org.packwright.fuzz;

import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Numbers;
import org.packwright.core.Options;
import org.packwright.core.Rng;
import org.packwright.core.data.Data;
import org.packwright.problem.Definition;
import org.packwright.problem.cases.Bounds;
import org.packwright.problem.cases.Family;
import org.packwright.problem.cases.Generator;
import org.packwright.problem.cases.Measure;

/**
 * The instances of a fuzz run. Each depends on its own seed alone, so on no thread and no shard.
 */
final class Cases<I extends Instance<S>, S> {
  /** A prime: the families come round in turn, and runs with nearby seeds share no case. */
  private static final long STRIDE = 1_000_003;

  private static final int ATTEMPTS = 200;
  private static final int USUAL_SWEEP = 300;
  private static final int SWEPT_PER_CASE = 3;

  private final Bounds bounds;

  private final Definition<I, S> problem;
  private final Generator<I> generator;
  private final CaseSettings settings;
  private final List<Family<I>> families;

  Cases(Definition<I, S> problem, CaseSettings settings) {
    this.problem = problem;
    this.settings = settings;
    generator = problem.generator();
    bounds = settings.bounds(generator);
    families =
        settings.families().isEmpty()
            ? generator.mix()
            : settings.families().stream().map(generator::family).toList();
  }

  /** The seed of a case. A run with this seed has it as its first. */
  long seed(long index) {
    return settings.seed() + index * STRIDE;
  }

  /**
   * The sweep before so many generated cases. Whoever names families or a range wants only those.
   */
  List<I> tiny(long count, boolean forSubject) {
    boolean usual = forSubject && settings.families().isEmpty() && settings.range().isEmpty();
    return new Sweep<>(problem, bounds)
        .first(
            settings
                .sweep()
                .orElse(
                    usual
                        ? (int) Math.min(USUAL_SWEEP, SWEPT_PER_CASE * Math.min(count, USUAL_SWEEP))
                        : 0));
  }

  /** The instance's largest number, rounded up. */
  BigInteger magnitude(I instance) {
    return magnitude(problem.codec().write(instance), generator.measures(instance));
  }

  private static BigInteger magnitude(Data.Struct document, List<Measure> measures) {
    return measures.stream()
        .flatMap(
            measure ->
                Stream.concat(
                    measure.amountsIn(document).stream(), measure.limitsIn(document).stream()))
        .map(number -> number.abs().setScale(0, RoundingMode.UP).toBigInteger())
        .reduce(BigInteger.ZERO, BigInteger::max);
  }

  int digits(I instance) {
    return Origin.digitsOf(magnitude(instance));
  }

  /** Of the case as the methods get it. */
  int digits(long seed) {
    I generated = make(seed);
    return vary(generated, seed)
        .map(text -> Origin.digitsOf(magnitude(text.plain(), text.measures())))
        .orElseGet(() -> digits(generated));
  }

  I make(long seed) {
    Rng rng = new Rng(seed);
    Family<I> family = families.get(Math.floorMod(seed, families.size()));
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // The larger of two draws: small faults show in large instances too, and shrinking finds
      // them.
      int size =
          (int)
              Math.max(
                  rng.between(bounds.minSize(), bounds.maxSize()),
                  rng.between(bounds.minSize(), bounds.maxSize()));
      long range = settings.range().orElse(rng.pick(generator.ranges()));
      I instance =
          family.generate(problem.name(), size, range, bounds, rng.between(0, Integer.MAX_VALUE));
      if (generator.within(instance, bounds)) {
        return instance;
      }
      family = attempt < ATTEMPTS / 4 ? family : rng.pick(families);
    }
    throw new InputException(
        "no "
            + problem.name()
            + " instance of these families keeps to the bounds on size and numbers; widen them");
  }

  /** The instance that the methods get: the generated one, or what is read from its varied file. */
  I read(I generated, long seed, Options options) throws CaseText.Misread {
    Optional<CaseText<I, S>> text = vary(generated, seed);
    if (text.isEmpty()) {
      return generated;
    }
    I instance = text.get().read();
    Rng rng = new Rng(-seed);
    if (rng.oneIn(2)) {
      text.get().checkRescaling(instance, options, rng);
    }
    return instance;
  }

  /** Whether a simpler instance is one that this run could have made, large counts included. */
  boolean allows(I instance, I original) {
    return generator.within(instance, bounds) || !generator.within(original, bounds);
  }

  /**
   * The case with other numbers, as a file; empty for the cases that stay as they were generated.
   */
  Optional<CaseText<I, S>> vary(I generated, long seed) {
    Rng rng = new Rng(~seed);
    if (!settings.varied() || rng.oneIn(3)) {
      return Optional.empty();
    }
    // Whoever bounds the numbers or sets their range wants those.
    boolean free =
        settings.range().isEmpty()
            && bounds.minNumber() == 0
            && bounds.maxNumber() == Numbers.MAX_TOTAL;
    I counted =
        free && settings.maxSize().isEmpty() && rng.oneIn(4)
            ? generator.withCountsNear(generated, anyMagnitude(rng), rng)
            : generated;
    List<Measure> measures = generator.measures(counted);
    long copies = generator.copies(counted);
    Data.Struct plain = problem.codec().write(counted);
    for (Measure measure : free ? measures : List.<Measure>of()) {
      plain =
          rng.oneIn(3)
              ? plain
              : Variations.magnified(plain, measure, anyMagnitude(rng), copies, rng);
      plain = rng.oneIn(3) ? Variations.withDecimals(plain, measure, copies, rng) : plain;
    }
    Data.Struct spoken = generator.padded(plain, rng);
    for (Measure measure : measures) {
      spoken = Variations.withTrailingZeros(spoken, measure, rng);
    }
    return Optional.of(new CaseText<>(problem, plain, spoken, measures, copies));
  }

  private static long anyMagnitude(Rng rng) {
    return 1L << rng.between(4, 62);
  }
}
