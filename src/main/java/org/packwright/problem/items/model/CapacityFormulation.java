package org.packwright.problem.items.model;

import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.linear.Encoding;
import org.packwright.linear.Formulation;
import org.packwright.linear.ModelBuilder;
import org.packwright.linear.Variables;
import org.packwright.problem.items.ItemInstance;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;

/**
 * The integer model of choosing items: maximise Σ value·x subject to Σ weight·x ≤ capacity, x
 * binary. Subclasses add their problem's own rows.
 */
public class CapacityFormulation<I extends ItemInstance> implements Formulation<I, Selection> {
  @Override
  public String name() {
    return "standard";
  }

  @Override
  public String summary() {
    return "a binary variable for each item and one capacity row";
  }

  @Override
  public long estimateTerms(I instance, Options options) {
    return 2L * instance.items().size();
  }

  @Override
  public Encoding<Selection> encode(I instance, Search<?> search) {
    Items items = instance.items();
    ModelBuilder model = new ModelBuilder(instance.problem().sense(), items.valueScale(), search);
    Variables chosen =
        model.binaries("x", items.size(), item -> "item " + items.id(item) + " is chosen");
    model.rows("capacity");
    for (int item = 0; item < items.size(); item++) {
      model.objective(chosen.at(item), items.value(item));
      model.term(chosen.at(item), items.weight(item));
    }
    model.atMost(items.capacity());
    constrain(instance, model, chosen);
    return Encoding.exact(model.build(), values -> decode(instance, chosen, values));
  }

  /** Adds the problem's own variables and rows. */
  protected void constrain(I instance, ModelBuilder model, Variables chosen) {}

  protected Selection decode(I instance, Variables chosen, long[] values) {
    return instance.items().selectWhere(item -> values[chosen.at(item)] == 1);
  }
}
