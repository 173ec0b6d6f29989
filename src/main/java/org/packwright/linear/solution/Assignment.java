package org.packwright.linear.solution;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.packwright.linear.LinearModel;

/** The values in a solution file, before it is known which model they belong to. */
public interface Assignment {
  /** The evidence that the values are not for this model, if there is any. */
  Optional<String> mismatch(LinearModel model);

  /** A value for each variable of a model that matches. */
  long[] values(LinearModel model);

  /** Whether a match singles a model out. Names alone fit many models. */
  default boolean identifiesModel() {
    return true;
  }

  /**
   * Tells the two sets of names apart. An answer to the LP or MPS export names the marker, and an
   * answer to the OPB export has only x1, x2, …. Those are names in many LP exports too, so they
   * are never read as such without the marker.
   */
  static Assignment byName(List<Value> values) {
    Set<String> seen = new HashSet<>();
    for (Value value : values) {
      if (!seen.add(value.name())) {
        throw value.error("is given twice; keep one solution in the file");
      }
    }
    return values.stream().allMatch(value -> BitAssignment.isName(value.name()))
        ? new BitAssignment(values)
        : new NamedAssignment(values);
  }
}
