package org.packwright.problem.reconfiguration.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.graph.BestFirst;
import org.packwright.graph.TwoWaySearch;
import org.packwright.problem.reconfiguration.MoveSequence;
import org.packwright.problem.reconfiguration.Reconfiguration;

/**
 * {@link TwoWaySearch} over the packings at or above the threshold. It suits long, narrow ways, on
 * which the estimate of A* says little. Exact; exponential at worst.
 */
public final class TwoWayPackingSearch extends ThresholdSearch {
  public TwoWayPackingSearch() {
    super(
        "breadth-first",
        "frontier search from both ends; exact; 8 bytes for each packing behind the frontier");
  }

  @Override
  Outcome<MoveSequence> explore(
      Reconfiguration instance, BestFirst.Space space, long[] goal, Search<MoveSequence> search) {
    boolean jumps = space instanceof TokenSpace;
    Optional<List<long[]>> way =
        new TwoWaySearch(space, search)
            .run(goal, steps -> search.tighten(BigDecimal.valueOf(jumps ? 2L * steps : steps)));
    if (way.isEmpty()) {
      return new Outcome.Infeasible<>("the packings that one end reaches do not include the other");
    }
    IntArrayList changes = new IntArrayList();
    for (int step = 1; step < way.get().size(); step++) {
      long[] before = way.get().get(step - 1);
      long[] after = way.get().get(step);
      onlyIn(before, after).forEach(changes::add);
      onlyIn(after, before).forEach(changes::add);
    }
    return new Outcome.Optimal<>(
        instance.changing(changes.intStream()), BigDecimal.valueOf(changes.size()));
  }

  private static IntStream onlyIn(long[] packing, long[] other) {
    BitSet items = BitSet.valueOf(packing);
    items.andNot(BitSet.valueOf(other));
    return items.stream();
  }
}
