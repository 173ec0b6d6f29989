package org.packwright.problem.items;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.core.Numbers;
import org.packwright.core.Rng;
import org.packwright.problem.Family;

/**
 * Families of weights, values and capacities: the classes of Pisinger's "Where are the hard
 * knapsack problems?" (2005), groups after Jooken, Leyman and De Causmaecker (2022), and corners.
 */
public final class ItemFamilies {
  private record Pair(long weight, long value) {}

  private interface Item {
    Pair draw(Rng rng, long range);
  }

  private interface Capacity {
    long choose(Rng rng, long[] weights);
  }

  private ItemFamilies() {}

  /** The families that make sense for items with these values. */
  public static List<Family<Items>> of(Values values) {
    Stream<Family<Items>> classes =
        values == Values.WEIGHTS ? weightClasses() : Stream.concat(weightClasses(), valueClasses());
    return Stream.concat(classes, corners())
        .map(family -> values == Values.WEIGHTS ? worthTheirWeight(family) : family)
        .toList();
  }

  private static Stream<Family<Items>> weightClasses() {
    return Stream.of(
        family("uncorrelated", "uniform numbers", ItemFamilies::uniform),
        family(
            "similar-weights",
            "weights within a tenth of the range of each other",
            (rng, range) -> new Pair(range + rng.between(0, range / 10), rng.between(1, range))),
        new Family<>(
            "spanner", "multiples of two strongly correlated items", ItemFamilies::spanner),
        new Family<>(
            "exponential-groups",
            "groups near a half, a quarter, ... of the capacity",
            ItemFamilies::groups));
  }

  private static Stream<Family<Items>> valueClasses() {
    return Stream.of(
        byWeight(
            "weakly-correlated",
            "value = weight, give or take a tenth of the range",
            (rng, range, weight) -> Math.max(1, weight + rng.between(-range / 10, range / 10))),
        byWeight(
            "strongly-correlated",
            "value = weight + a tenth of the range",
            (rng, range, weight) -> weight + range / 10),
        family(
            "inverse-strongly-correlated",
            "weight = value + a tenth of the range",
            (rng, range) -> {
              long value = rng.between(1, range);
              return new Pair(value + range / 10, value);
            }),
        byWeight(
            "almost-strongly-correlated",
            "strongly correlated, with a little noise",
            (rng, range, weight) -> weight + range / 10 + rng.between(-range / 500, range / 500)),
        byWeight(
            "multiple-strongly-correlated",
            "a larger bonus for weights divisible by 6",
            (rng, range, weight) -> weight + range / 10 * (weight % 6 == 0 ? 3 : 2)),
        byWeight(
            "profit-ceiling",
            "value = weight rounded up to a multiple of 3",
            (rng, range, weight) -> (weight + 2) / 3 * 3),
        byWeight(
            "circle",
            "values on an arc over the weights",
            (rng, range, weight) ->
                BigInteger.valueOf(range)
                        .shiftLeft(2)
                        .subtract(BigInteger.valueOf(weight))
                        .multiply(BigInteger.valueOf(weight))
                        .sqrt()
                        .longValue()
                    / 3
                    * 2),
        byWeight("equal-ratio", "value = weight", (rng, range, weight) -> weight));
  }

  private static Stream<Family<Items>> corners() {
    return Stream.of(
        family(
            "zeros",
            "many weights and values of 0",
            (rng, range) ->
                new Pair(
                    rng.oneIn(3) ? 0 : rng.between(1, range),
                    rng.oneIn(4) ? 0 : rng.between(1, range))),
        family("ties", "numbers from 1 to 3", (rng, range) -> uniform(rng, 3)),
        new Family<>("duplicates", "copies of a few items", ItemFamilies::duplicates),
        family(
            "exact-fit",
            "the capacity is the weight of some subset",
            (rng, range) -> {
              long weight = rng.between(1, range);
              return new Pair(weight, weight + rng.between(0, 1));
            },
            ItemFamilies::subsetWeight),
        family(
            "nothing-fits",
            "each item is over the capacity",
            ItemFamilies::uniform,
            (rng, weights) -> Arrays.stream(weights).min().orElse(1) - 1),
        family(
            "all-fit",
            "the capacity holds everything",
            ItemFamilies::uniform,
            (rng, weights) -> Arrays.stream(weights).sum() + rng.below(2)),
        new Family<>(
            "empty",
            "no items",
            draw ->
                items(
                    draw,
                    draw.bounds().minSize(),
                    ItemFamilies::uniform,
                    (rng, weights) -> rng.below(3))),
        around("totals-2-31", "totals on both sides of 2^31", 1L << 31),
        around("totals-2-53", "totals on both sides of 2^53", 1L << 53),
        around("totals-2-62", "totals near the limit of 2^62", 1L << 61),
        new Family<>(
            "close-large",
            "large numbers that differ by little",
            draw -> close(draw, 1L << draw.rng().between(20, 60), 3)),
        family(
            "lost-values",
            "light items whose values differ only in digits that a double loses",
            (rng, range) -> new Pair(rng.between(2, 3), (1L << 56) + rng.between(0, 7))),
        family(
            "lost-weights",
            "heavy items that miss the capacity by a digit that a double loses",
            (rng, range) -> new Pair((1L << 56) + rng.between(0, 1), rng.between(1, range)),
            (rng, weights) ->
                (1L << 56) * rng.between(1, Math.min(weights.length, 32) / 2 + 1) - 1),
        new Family<>(
            "close",
            "numbers just under the range, differing by up to 1000",
            draw -> close(draw, draw.range(), 1000)));
  }

  private interface ValueOfWeight {
    long draw(Rng rng, long range, long weight);
  }

  private static Family<Items> byWeight(String name, String summary, ValueOfWeight value) {
    return family(
        name,
        summary,
        (rng, range) -> {
          long weight = rng.between(1, range);
          return new Pair(weight, value.draw(rng, range, weight));
        });
  }

  private static Family<Items> family(String name, String summary, Item item) {
    return family(name, summary, item, ItemFamilies::shareOfTotal);
  }

  private static Family<Items> family(String name, String summary, Item item, Capacity capacity) {
    return new Family<>(name, summary, draw -> items(draw, draw.size(), item, capacity));
  }

  private static Items items(Family.Draw draw, int size, Item item, Capacity capacity) {
    long[] weights = new long[size];
    long[] values = new long[size];
    for (int i = 0; i < size; i++) {
      Pair pair = item.draw(draw.rng(), range(draw));
      weights[i] = draw.bounds().clamp(pair.weight(), size);
      values[i] = draw.bounds().clamp(pair.value(), size);
    }
    return Items.numbered(
        draw.bounds().clamp(capacity.choose(draw.rng(), weights), 1), weights, values);
  }

  private static long range(Family.Draw draw) {
    return Math.max(1, Math.min(1L << 59, draw.bounds().clamp(draw.range(), draw.size())));
  }

  private static Pair uniform(Rng rng, long range) {
    return new Pair(rng.between(1, range), rng.between(1, range));
  }

  private static long shareOfTotal(Rng rng, long[] weights) {
    long total = Arrays.stream(weights).sum();
    return rng.between(total / 4, total - total / 4);
  }

  private static long subsetWeight(Rng rng, long[] weights) {
    long total = 0;
    for (long weight : weights) {
      total += rng.oneIn(2) ? weight : 0;
    }
    return total;
  }

  private static Items spanner(Family.Draw draw) {
    long range = range(draw);
    long[] bases = {draw.rng().between(1, range), draw.rng().between(1, range)};
    return items(
        draw,
        draw.size(),
        (rng, unused) -> {
          long base = bases[rng.below(2)];
          long times = rng.between(1, 10);
          return new Pair(times * ((base + 4) / 5), times * ((base + range / 10 + 4) / 5));
        },
        ItemFamilies::shareOfTotal);
  }

  private static Items groups(Family.Draw draw) {
    long capacity =
        Math.max(1, draw.bounds().clamp(Numbers.saturatedProduct(range(draw), 100), draw.size()));
    long noise = Math.min(100, capacity / 100 + 1);
    return items(
        draw,
        draw.size(),
        (rng, range) -> {
          int group = 1 + rng.below(6);
          long base = group == 6 ? 0 : (capacity >> group) + capacity / 1000;
          return new Pair(base + rng.between(1, noise), base + rng.between(1, noise));
        },
        (rng, weights) -> capacity);
  }

  private static Items duplicates(Family.Draw draw) {
    List<Pair> kinds =
        Stream.generate(() -> uniform(draw.rng(), range(draw)))
            .limit(1 + draw.rng().below(3))
            .toList();
    return items(draw, draw.size(), (rng, range) -> rng.pick(kinds), ItemFamilies::shareOfTotal);
  }

  private static Family<Items> around(String name, String summary, long total) {
    // Each number is below the threshold, so only adding them up can pass it.
    return family(
        name,
        summary,
        (rng, range) ->
            new Pair(rng.between(total / 8, total - 1), rng.between(total / 2, total - 1)));
  }

  private static Items close(Family.Draw draw, long top, long spread) {
    long base = draw.bounds().clamp(top, draw.size());
    long reach = Math.min(spread, base / 10);
    return items(
        draw,
        draw.size(),
        (rng, range) -> new Pair(base - rng.between(0, reach), base - rng.between(0, reach)),
        (rng, weights) -> subsetWeight(rng, weights) + rng.between(-1, 1));
  }

  private static Family<Items> worthTheirWeight(Family<Items> family) {
    return family.map(
        (items, draw) -> Items.numbered(items.capacity(), items.weights(), items.weights()));
  }
}
