package org.packwright.linear;

import java.util.function.Function;

/** An instance's integer model, and the way from its variables' values back to a solution. */
public record Encoding<S>(LinearModel model, Function<long[], S> decoder) {
  /** A model with the same solutions and the same optimum as the instance. */
  public static <S> Encoding<S> exact(LinearModel model, Function<long[], S> decoder) {
    return new Encoding<>(model, decoder);
  }
}
