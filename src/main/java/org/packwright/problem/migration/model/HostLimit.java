package org.packwright.problem.migration.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.packwright.problem.bins.Inventory;
import org.packwright.problem.migration.Migration;

/** One of the rules of a bin, as a limit on the total of some items' amounts. */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record HostLimit(String name, int[] items, long[] amounts, long most) {
  /** Those that the bin could break. A drained bin allows no item. */
  static List<HostLimit> all(Migration instance, int bin) {
    Inventory inventory = instance.inventory();
    int[] every = IntStream.range(0, inventory.itemCount()).toArray();
    List<HostLimit> limits = new ArrayList<>();
    inventory
        .resources()
        .forEach(
            resource ->
                limits.add(
                    new HostLimit(
                        "capacity",
                        every,
                        IntStream.of(every).mapToLong(resource::size).toArray(),
                        resource.capacity(bin))));
    inventory
        .restrictions()
        .groups()
        .forEach(group -> limits.add(counting("apart", group.toIntArray(), 1)));
    limits.add(
        counting(
            "allowed",
            IntStream.of(every)
                .filter(item -> instance.isDrained(bin) || !inventory.allows(item, bin))
                .toArray(),
            0));
    return limits.stream().filter(limit -> limit.total(item -> true) > limit.most).toList();
  }

  private static HostLimit counting(String name, int[] items, long most) {
    return new HostLimit(name, items, IntStream.of(items).mapToLong(item -> 1).toArray(), most);
  }

  long total(IntPredicate present) {
    long total = 0;
    for (int at = 0; at < items.length; at++) {
      total += present.test(items[at]) ? amounts[at] : 0;
    }
    return total;
  }
}
