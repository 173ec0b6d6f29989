package org.packwright.problem.connected;

import org.packwright.core.data.Data;
import org.packwright.problem.items.ItemsMiniZinc;
import org.packwright.problem.items.Values;

/** The data of the MiniZinc model of the connected knapsack. */
final class ConnectedMiniZinc extends ItemsMiniZinc<ConnectedKnapsack> {
  ConnectedMiniZinc() {
    super(Values.SIGNED);
  }

  @Override
  protected Data.Struct more(ConnectedKnapsack instance) {
    return links(instance.edges())
        .with("required", Data.list(instance.required(), item -> Data.of(item + 1L)));
  }
}
