package org.packwright.problem.items;

import java.util.Arrays;
import java.util.List;

/** A choice of items, by their ids. Only paths care for the order. */
public record Selection(List<ItemId> ids) {
  public Selection {
    ids = List.copyOf(ids);
  }

  public static Selection of(String... ids) {
    return new Selection(Arrays.stream(ids).map(ItemId::of).toList());
  }
}
