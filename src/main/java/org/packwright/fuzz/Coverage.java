package org.packwright.fuzz;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;

/** The sizes and the numbers of the cases that a run has judged. */
public final class Coverage {
  /** The least and the most of something. */
  public record Interval(BigDecimal least, BigDecimal most) {
    private static Interval of(BigDecimal one) {
      return new Interval(one, one);
    }

    private static Optional<Interval> hull(Stream<Interval> all) {
      return all.reduce((a, b) -> new Interval(a.least.min(b.least), a.most.max(b.most)));
    }

    private static Interval read(Field saved) {
      return new Interval(saved.get("least").number(), saved.get("most").number());
    }

    private Data toData() {
      return Data.struct().with("least", Data.of(least)).with("most", Data.of(most));
    }
  }

  /**
   * Where a case's largest absolute number lies. An int ends at 2^31, and a double is exact to
   * 2^53.
   */
  public enum Band {
    TEN("up to 10", 10),
    THOUSAND("up to 1,000", 1000),
    MILLION("up to 10^6", 1_000_000),
    INT("under 2^31", Integer.MAX_VALUE),
    DOUBLE("up to 2^53", 1L << 53),
    BEYOND("over 2^53", Long.MAX_VALUE);

    private final String label;
    private final long top;

    Band(String label, long top) {
      this.label = label;
      this.top = top;
    }

    public String label() {
      return label;
    }

    private static Band of(BigDecimal largest) {
      return Stream.of(values())
          .filter(band -> largest.compareTo(BigDecimal.valueOf(band.top)) <= 0)
          .findFirst()
          .orElse(BEYOND);
    }
  }

  private final Map<Band, Long> bands = new EnumMap<>(Band.class);
  private Optional<Interval> sizes = Optional.empty();
  private Optional<Interval> numbers = Optional.empty();
  private long unrecorded;

  /** That of one case. */
  static Coverage of(long size, List<BigDecimal> numbers) {
    Coverage one = new Coverage();
    one.sizes = Optional.of(Interval.of(BigDecimal.valueOf(size)));
    one.numbers = Interval.hull(numbers.stream().map(Interval::of));
    one.bands.put(
        Band.of(
            one.numbers.map(all -> all.most().max(all.least().negate())).orElse(BigDecimal.ZERO)),
        1L);
    return one;
  }

  /** That of cases whose journal says nothing of it. */
  static Coverage unrecorded(long cases) {
    Coverage none = new Coverage();
    none.unrecorded = cases;
    return none;
  }

  void addAll(Coverage other) {
    sizes = Interval.hull(Stream.concat(sizes.stream(), other.sizes.stream()));
    numbers = Interval.hull(Stream.concat(numbers.stream(), other.numbers.stream()));
    other.bands.forEach((band, cases) -> bands.merge(band, cases, Long::sum));
    unrecorded += other.unrecorded;
  }

  /** The numbers of items. */
  public Optional<Interval> sizes() {
    return sizes;
  }

  /** The weights, values, capacities and their like. */
  public Optional<Interval> numbers() {
    return numbers;
  }

  public long cases(Band band) {
    return bands.getOrDefault(band, 0L);
  }

  /** The number of cases that are left out, since an older release ran them. */
  public long unrecorded() {
    return unrecorded;
  }

  Data.Struct toData() {
    Data.Struct counts = Data.struct();
    for (Band band : Band.values()) {
      counts = counts.with(band.label, cases(band));
    }
    return Data.struct()
        .with("sizes", sizes.map(Interval::toData))
        .with("numbers", numbers.map(Interval::toData))
        .with("casesByLargestNumber", counts)
        .with(
            "unrecordedCases",
            unrecorded == 0 ? Optional.empty() : Optional.of(Data.of(unrecorded)));
  }

  static Coverage read(Field saved) {
    Coverage coverage = unrecorded(saved.optional("unrecordedCases").map(Tally::count).orElse(0L));
    coverage.sizes = saved.optional("sizes").map(Interval::read);
    coverage.numbers = saved.optional("numbers").map(Interval::read);
    for (Band band : Band.values()) {
      coverage.bands.put(band, Tally.count(saved.get("casesByLargestNumber").get(band.label)));
    }
    return coverage;
  }
}
