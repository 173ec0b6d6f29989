package org.packwright.problem.packing;

import java.math.BigDecimal;
import org.packwright.core.Header;
import org.packwright.core.Problem;
import org.packwright.core.data.Data;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Documents;
import org.packwright.problem.bins.Inventory;
import org.packwright.problem.bins.InventoryBuilder;
import org.packwright.problem.bins.Prices;

/** Copies of the greatest total value are to be placed in the bins that there are. */
public final class MultipleKnapsack extends PackingInstance {
  public static final Problem<MultipleKnapsack, Packing> PROBLEM = PackingProblem.MULTIPLE_KNAPSACK;

  MultipleKnapsack(Header header, Inventory inventory, Prices values) {
    super(header, inventory, values);
  }

  public static InventoryBuilder<MultipleKnapsack> builder() {
    return new InventoryBuilder<>(
        Data.struct(),
        document -> Documents.read(PackingProblem.MULTIPLE_KNAPSACK, document, Scaler.exact()));
  }

  @Override
  public Problem<MultipleKnapsack, Packing> problem() {
    return PROBLEM;
  }

  /** What each copy of this item is worth if it is placed. */
  public BigDecimal value(int item) {
    return prices().statedOf(item);
  }
}
