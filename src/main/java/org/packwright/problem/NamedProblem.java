package org.packwright.problem;

import org.packwright.core.Instance;
import org.packwright.core.Sense;

/** The constant facts of a definition. */
public abstract class NamedProblem<I extends Instance<S>, S> implements Definition<I, S> {
  private final String name;
  private final Sense sense;
  private final String summary;
  private final Class<I> instanceType;

  protected NamedProblem(String name, Sense sense, String summary, Class<I> instanceType) {
    this.name = name;
    this.sense = sense;
    this.summary = summary;
    this.instanceType = instanceType;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Sense sense() {
    return sense;
  }

  @Override
  public final String summary() {
    return summary;
  }

  @Override
  public final Class<I> instanceType() {
    return instanceType;
  }
}
