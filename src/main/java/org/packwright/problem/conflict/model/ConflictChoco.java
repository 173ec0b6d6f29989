package org.packwright.problem.conflict.model;

import java.util.Optional;
import java.util.function.Supplier;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.problem.conflict.ConflictKnapsack;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.model.ItemsChoco;

/** The constraint model of choosing items, with a clause for each conflict. */
public final class ConflictChoco extends ItemsChoco<ConflictKnapsack> {
  @Override
  protected Optional<String> objection(ConflictKnapsack instance, Options options) {
    return super.objection(instance, options)
        .or(() -> tooMany(instance.conflicts().size(), "clauses"));
  }

  @Override
  protected Supplier<Selection> constrain(
      ConflictKnapsack instance, Model model, BoolVar[] chosen, Search<?> search) {
    Links conflicts = instance.conflicts();
    for (int pair = 0; pair < conflicts.size(); pair++) {
      search.checkpoint();
      model.arithm(chosen[conflicts.from(pair)], "+", chosen[conflicts.to(pair)], "<=", 1).post();
    }
    return super.constrain(instance, model, chosen, search);
  }
}
