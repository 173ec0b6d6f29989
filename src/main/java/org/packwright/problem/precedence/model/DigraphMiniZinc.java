package org.packwright.problem.precedence.model;

import org.packwright.core.data.Data;
import org.packwright.problem.items.Values;
import org.packwright.problem.items.model.ItemsMiniZinc;
import org.packwright.problem.precedence.DigraphSubsetSum;
import org.packwright.problem.precedence.Variant;

/** The data of the MiniZinc models of the digraph problems. */
public final class DigraphMiniZinc extends ItemsMiniZinc<DigraphSubsetSum> {
  private final Variant variant;

  public DigraphMiniZinc(Variant variant) {
    super(Values.WEIGHTS);
    this.variant = variant;
  }

  @Override
  protected Data.Struct more(DigraphSubsetSum instance) {
    return variant == Variant.STRONG
        ? links(instance.arcs()).with("item_count", instance.count().orElse(-1))
        : links(instance.arcs());
  }
}
