package org.packwright.core;

import java.util.Locale;

/** Where a method's answer comes from. Agreement needs a native method and a model. */
public enum Kind {
  /** A combinatorial algorithm of packwright's own. */
  NATIVE,
  /** A constraint model. */
  CP,
  /** An integer linear model. */
  ILP,
  /** One of packwright's models, exported and solved by an outside program. */
  EXTERNAL_MODEL,
  /** Someone else's program or algorithm. It can be at fault, but cannot make an agreement. */
  EXTERNAL;

  public boolean isModel() {
    return this == CP || this == ILP || this == EXTERNAL_MODEL;
  }

  public String label() {
    return (this == EXTERNAL_MODEL ? EXTERNAL : this).name().toLowerCase(Locale.ROOT);
  }
}
