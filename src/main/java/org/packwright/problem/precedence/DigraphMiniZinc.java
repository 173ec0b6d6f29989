package org.packwright.problem.precedence;

import org.packwright.core.data.Data;
import org.packwright.problem.items.ItemsMiniZinc;
import org.packwright.problem.items.Values;

/** The data of the MiniZinc models of the digraph problems. */
final class DigraphMiniZinc extends ItemsMiniZinc<DigraphSubsetSum> {
  private final Variant variant;

  DigraphMiniZinc(Variant variant) {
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
