package org.packwright.problem.items;

import java.math.BigDecimal;
import java.util.Optional;

/** A builder whose items have a weight alone. */
public abstract class WeightedItemsBuilder<B> extends ItemsBuilder<B> {
  protected WeightedItemsBuilder(BigDecimal capacity) {
    super(capacity);
  }

  /** Adds an item whose id is its position from 0. */
  public final B item(long weight) {
    return add(Optional.empty(), BigDecimal.valueOf(weight), Optional.empty());
  }

  public final B item(String id, long weight) {
    return item(id, BigDecimal.valueOf(weight));
  }

  public final B item(String id, BigDecimal weight) {
    return add(Optional.of(id), weight, Optional.empty());
  }
}
