package org.packwright.check.fuzz;

import java.util.List;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Rng;
import org.packwright.problem.Bounds;
import org.packwright.problem.Definition;
import org.packwright.problem.Family;
import org.packwright.problem.Generator;

/**
 * The instances of a fuzz run. Each depends on its own seed alone, so on no thread and no shard.
 */
final class Cases<I extends Instance<S>, S> {
  /** A prime: the families come round in turn, and runs with nearby seeds share no case. */
  private static final long STRIDE = 1_000_003;

  private static final int ATTEMPTS = 200;

  final Bounds bounds;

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
            ? generator.families()
            : settings.families().stream().map(generator::family).toList();
  }

  /** The seed of a case. A run with this seed has it as its first. */
  long seed(long index) {
    return settings.seed() + index * STRIDE;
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
}
