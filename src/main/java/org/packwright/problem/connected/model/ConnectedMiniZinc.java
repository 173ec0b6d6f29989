package org.packwright.problem.connected.model;

import org.packwright.core.data.Data;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Values;
import org.packwright.problem.items.model.ItemsMiniZinc;

/** The data of the MiniZinc model of the connected knapsack. */
public final class ConnectedMiniZinc extends ItemsMiniZinc<ConnectedKnapsack> {
  public ConnectedMiniZinc() {
    super(Values.SIGNED);
  }

  @Override
  protected Data.Struct more(ConnectedKnapsack instance) {
    return links(instance.edges())
        .with("required", Data.list(instance.required(), item -> Data.of(item + 1L)));
  }
}
