package org.packwright.fuzz;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.packwright.core.Instance;

/**
 * The order of a shard's cases: the sweep, and then rounds of generated cases, each from small
 * numbers upward.
 */
final class Schedule<I extends Instance<S>, S> {
  static final int ROUND = 100;

  private final Cases<I, S> cases;
  private final Shard shard;
  private final long count;
  private final List<I> tiny;
  private final boolean ascending;

  /**
   * Takes the number of generated cases in all shards together.
   *
   * @param ascending whether to measure and sort the cases, which only a program under test needs
   */
  Schedule(Cases<I, S> cases, Shard shard, long count, boolean ascending) {
    this.cases = cases;
    this.shard = shard;
    this.count = shard.share(count);
    this.ascending = ascending;
    tiny = cases.tiny(count, ascending);
  }

  /** The tally's next cases; none at the end. They must be counted before this is called again. */
  List<Origin> next(Tally tally) {
    if (tally.swept() < shard.share(tiny.size())) {
      return LongStream.range(tally.swept(), shard.share(tiny.size()))
          .map(shard::index)
          .mapToObj(
              place -> new Origin(true, ascending ? cases.digits(tiny.get((int) place)) : 0, place))
          .toList();
    } else if (!ascending) {
      return generated(tally.cases(), Math.min(count, tally.cases() + 100L * ROUND)).toList();
    }
    Tally.Round round = tally.round(Math.min(count, tally.cases() + ROUND));
    return generated(round.from(), round.to()).sorted().skip(tally.cases() - round.from()).toList();
  }

  private Stream<Origin> generated(long from, long to) {
    return LongStream.range(from, to)
        .map(own -> cases.seed(shard.index(own)))
        .mapToObj(seed -> new Origin(false, ascending ? cases.digits(seed) : 0, seed));
  }

  I instance(Origin origin) {
    return origin.swept() ? tiny.get((int) origin.seed()) : cases.make(origin.seed());
  }
}
