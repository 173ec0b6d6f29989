package org.packwright.problem.general.cases;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.packwright.core.Header;
import org.packwright.core.InputException;
import org.packwright.core.Sense;
import org.packwright.problem.general.Amounts;
import org.packwright.problem.general.GeneralKnapsack;
import org.packwright.problem.general.Limit;
import org.packwright.problem.general.Rules;
import org.packwright.problem.items.Ids;
import org.packwright.problem.items.ItemId;
import org.packwright.problem.items.Links;

/** A general knapsack in whole numbers, while it is drawn or shrunk. Its ids are its positions. */
final class Draft {
  static final long ANY = Long.MAX_VALUE;

  final Map<String, long[]> amounts = new LinkedHashMap<>();
  final List<Limit> limits = new ArrayList<>();
  long[] min;
  long[] max;
  Sense sense = Sense.MINIMISE;
  String objective = Amounts.COUNT;
  Links arcs = Links.NONE;
  Links conflicts = Links.NONE;

  Draft(int size) {
    min = new long[size];
    max = new long[size];
    Arrays.fill(max, 1);
  }

  /** The instance with each measure, and its limits, in the measure's smallest unit. */
  static Draft of(GeneralKnapsack instance) {
    Draft draft = new Draft(0);
    for (String measure : instance.measures()) {
      draft.amounts.put(
          measure,
          IntStream.range(0, instance.size()).mapToLong(instance.amounts(measure)::of).toArray());
    }
    for (Limit limit : instance.limits()) {
      int scale = instance.amounts(limit.of()).scale();
      draft.limits.add(
          new Limit(
              limit.of(),
              limit.among().map(ids -> positional(instance.among(limit))),
              limit
                  .min()
                  .map(min -> min.scaleByPowerOfTen(scale).setScale(0, RoundingMode.CEILING)),
              limit.max().map(max -> max.scaleByPowerOfTen(scale).setScale(0, RoundingMode.FLOOR)),
              Optional.empty()));
    }
    draft.min = instance.mins();
    draft.max = instance.maxes();
    draft.sense = instance.sense();
    draft.objective = instance.objective();
    draft.arcs = instance.arcs();
    draft.conflicts = instance.conflicts();
    return draft;
  }

  static List<ItemId> positional(int... items) {
    return IntStream.of(items).mapToObj(ItemId::of).toList();
  }

  int size() {
    return min.length;
  }

  long[] amounts(String measure) {
    return amounts.getOrDefault(measure, LongStream.generate(() -> 1).limit(size()).toArray());
  }

  /** The instance, unless its copies have no cap or its totals are too large. */
  Optional<GeneralKnapsack> build(Header header) {
    try {
      return Optional.of(
          new GeneralKnapsack(
              header,
              Ids.positional(size()),
              amounts.entrySet().stream()
                  .map(measure -> new Amounts(measure.getKey(), measure.getValue(), 0))
                  .toList(),
              min,
              max,
              new Rules(
                  sense, new Amounts(objective, amounts(objective), 0), limits, arcs, conflicts)));
    } catch (InputException uncapped) {
      return Optional.empty();
    }
  }
}
