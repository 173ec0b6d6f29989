package org.packwright.problem.migration;

import java.util.Optional;
import org.packwright.problem.items.ItemId;

/**
 * Takes one item to another bin.
 *
 * @param from empty for a new item
 */
public record Relocation(ItemId item, Optional<ItemId> from, ItemId to) {
  public static Relocation of(String item, String from, String to) {
    return new Relocation(ItemId.of(item), Optional.of(ItemId.of(from)), ItemId.of(to));
  }

  /** The first move of a new item. */
  public static Relocation entering(String item, String to) {
    return new Relocation(ItemId.of(item), Optional.empty(), ItemId.of(to));
  }
}
