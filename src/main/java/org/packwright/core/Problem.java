package org.packwright.core;

/**
 * A problem, stated by its verifier.
 *
 * @param <I> the type of its instances
 * @param <S> the type of its solutions
 */
public interface Problem<I extends Instance<S>, S> {
  /** The name used in files and on the command line. */
  String name();

  /**
   * The direction of the objective, unless an instance states its own: see {@link Instance#sense}.
   */
  Sense sense();

  Class<I> instanceType();

  /** Holds a solution to the problem's definition, in exact arithmetic. */
  Verification verify(I instance, S solution);
}
