package org.packwright.linear;

import java.util.function.Function;

/**
 * An instance's integer model, and the way from its variables' values back to a solution.
 *
 * @param decodesAnyValues whether the decoder also makes sense of values that break rows
 */
public record Encoding<S>(
    LinearModel model, Function<long[], S> decoder, boolean decodesAnyValues) {
  /** A model with the same solutions and the same optimum as the instance. */
  public static <S> Encoding<S> exact(LinearModel model, Function<long[], S> decoder) {
    return new Encoding<>(model, decoder, true);
  }
}
