package org.packwright.linear;

import java.util.Optional;
import java.util.function.Function;
import org.packwright.core.Horizon;

/**
 * An instance's integer model, and the way from its variables' values back to a solution.
 *
 * @param decodesAnyValues whether the decoder also makes sense of values that break rows
 * @param horizon what limits the model, if it lacks some of the instance's solutions
 */
public record Encoding<S>(
    LinearModel model,
    Function<long[], S> decoder,
    boolean decodesAnyValues,
    Optional<Horizon> horizon) {
  /** A model with the instance's optimum, whose decoder takes any values within the bounds. */
  public static <S> Encoding<S> exact(LinearModel model, Function<long[], S> decoder) {
    return new Encoding<>(model, decoder, true, Optional.empty());
  }

  /** The same, with a decoder that needs every row to hold. */
  public static <S> Encoding<S> strict(LinearModel model, Function<long[], S> decoder) {
    return new Encoding<>(model, decoder, false, Optional.empty());
  }

  public static <S> Encoding<S> within(
      Horizon horizon, LinearModel model, Function<long[], S> decoder) {
    return new Encoding<>(model, decoder, false, Optional.of(horizon));
  }

  /**
   * Whether the model's optimum, and so any bound on it that a solution attains, is the instance's.
   */
  public boolean provesOptimum() {
    return horizon.map(Horizon::provesOptimum).orElse(true);
  }

  /** Whether these values, which are the model's optimum, give the instance's. */
  public boolean proves(long[] values) {
    return horizon.map(limit -> limit.proves(model.objectiveOf(values))).orElse(true);
  }
}
