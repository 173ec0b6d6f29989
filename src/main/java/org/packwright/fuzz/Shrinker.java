package org.packwright.fuzz;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.packwright.core.Instance;
import org.packwright.io.json.JsonWriter;
import org.packwright.linear.format.Fingerprint;
import org.packwright.problem.Definition;
import org.packwright.problem.cases.Generator;

/** Takes simpler instances while they keep a fault alive, down to one that no step simplifies. */
final class Shrinker<I extends Instance<S>, S> {
  /**
   * The end of a shrinking.
   *
   * @param minimal false if the time ran out first
   */
  record Shrunk<I>(I instance, boolean minimal) {}

  private final Definition<I, S> problem;
  private final Predicate<I> allowed;
  private final Predicate<I> fails;
  private final BooleanSupplier outOfTime;
  private final LongOpenHashSet tried = new LongOpenHashSet();
  private int position;

  Shrinker(
      Definition<I, S> problem,
      Predicate<I> allowed,
      Predicate<I> fails,
      BooleanSupplier outOfTime) {
    this.problem = problem;
    this.allowed = allowed;
    this.fails = fails;
    this.outOfTime = outOfTime;
  }

  Shrunk<I> shrink(I failing) {
    I current = failing;
    int from = 0;
    while (!outOfTime.getAsBoolean()) {
      Optional<I> simpler = firstFailing(current, from);
      if (simpler.isEmpty() && from == 0) {
        return new Shrunk<>(current, !outOfTime.getAsBoolean());
      }
      // After a number has shrunk, the steps before that one would mostly fail again; they get
      // their turn later.
      from =
          simpler.isPresent() && parts(simpler.get()) == parts(current)
              ? Math.max(0, position - 3)
              : 0;
      current = simpler.orElse(current);
    }
    return new Shrunk<>(current, false);
  }

  private Optional<I> firstFailing(I instance, int from) {
    Generator<I> generator = problem.generator();
    position = 0;
    return generator
        .shrink(instance)
        .takeWhile(candidate -> !outOfTime.getAsBoolean())
        .filter(
            candidate ->
                position++ >= from
                    && allowed.test(candidate)
                    && tried.add(Fingerprint.of(json(candidate)).digest())
                    && fails.test(candidate))
        .findFirst();
  }

  private String json(I instance) {
    return JsonWriter.line(problem.codec().write(instance));
  }

  private long parts(I instance) {
    return json(instance).chars().filter(c -> c == ',').count();
  }
}
