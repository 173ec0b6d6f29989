package org.packwright.problem.items;

import java.math.BigDecimal;
import java.util.Optional;

/** A builder whose items have a weight and a value. */
public abstract class ValuedItemsBuilder<B> extends ItemsBuilder<B> {
  protected ValuedItemsBuilder(BigDecimal capacity) {
    super(capacity);
  }

  /** Adds an item whose id is its position from 0. */
  public final B item(long weight, long value) {
    return add(
        Optional.empty(), BigDecimal.valueOf(weight), Optional.of(BigDecimal.valueOf(value)));
  }

  public final B item(String id, long weight, long value) {
    return item(id, BigDecimal.valueOf(weight), BigDecimal.valueOf(value));
  }

  public final B item(String id, BigDecimal weight, BigDecimal value) {
    return add(Optional.of(id), weight, Optional.of(value));
  }
}
