package org.packwright.problem.bins;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.core.Internal;

/**
 * Which items are kept apart, and which bins an item is allowed in. All lists are in ascending
 * order.
 */
@Internal
public final class Restrictions {
  private final List<IntList> groups;
  private final Map<Integer, IntList> allowed;
  private final @Nullable IntList[] allowedOf;
  private final IntList[] groupsOf;

  /** An item that is no key of {@code allowed} may be in any bin. */
  Restrictions(int items, List<IntList> groups, Map<Integer, IntList> allowed) {
    this.groups = groups;
    this.allowed = allowed;
    allowedOf = new IntList[items];
    allowed.forEach((item, bins) -> allowedOf[item] = bins);
    groupsOf = new IntList[items];
    Arrays.setAll(groupsOf, item -> new IntArrayList(0));
    for (int group = 0; group < groups.size(); group++) {
      for (int item : groups.get(group)) {
        groupsOf[item].add(group);
      }
    }
  }

  public List<IntList> groups() {
    return groups;
  }

  public IntList groupsOf(int item) {
    return groupsOf[item];
  }

  /** The only bins that the item may be in, if it lists any. */
  public Optional<IntList> allowed(int item) {
    return Optional.ofNullable(allowedOf[item]);
  }

  public boolean allows(int item, int bin) {
    IntList bins = allowedOf[item];
    return bins == null || Collections.binarySearch(bins, bin) >= 0;
  }

  public boolean isEmpty() {
    return groups.isEmpty() && allowed.isEmpty();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Restrictions that
        && groups.equals(that.groups)
        && allowed.equals(that.allowed);
  }

  @Override
  public int hashCode() {
    return Objects.hash(groups, allowed);
  }
}
