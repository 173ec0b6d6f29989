package org.packwright.core;

/**
 * An immutable instance of some problem.
 *
 * @param <S> the type of its solutions
 */
public interface Instance<S> {
  Problem<?, S> problem();

  Header header();
}
