package org.packwright.problem.precedence.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.model.ItemsChoco;
import org.packwright.problem.precedence.ArcInstance;

/** The constraint model of choosing items, with an implication for each arc. */
public class ClosureChoco<I extends ArcInstance> extends ItemsChoco<I> {
  @Override
  protected Optional<String> objection(I instance, Options options) {
    return super.objection(instance, options)
        .or(() -> tooMany(instance.arcs().size(), "implications"));
  }

  @Override
  protected Supplier<Selection> constrain(
      I instance, Model model, BoolVar[] chosen, Search<?> search) {
    Links arcs = instance.arcs();
    for (int arc = 0; arc < arcs.size(); arc++) {
      search.checkpoint();
      if (arcs.from(arc) != arcs.to(arc)) {
        model.arithm(chosen[arcs.to(arc)], ">=", chosen[arcs.from(arc)]).post();
      }
    }
    return super.constrain(instance, model, chosen, search);
  }
}
