package org.packwright.io.table.bins;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The options that give a table of items its bins.
 *
 * @param capacities by the heading of each resource, for bins that are all alike
 */
public record BinQuery(
    Optional<String> file,
    Optional<String> sheet,
    Map<String, BigDecimal> capacities,
    OptionalLong count) {
  public static final BinQuery NONE =
      new BinQuery(Optional.empty(), Optional.empty(), Map.of(), OptionalLong.empty());

  public BinQuery withFile(String name) {
    return new BinQuery(Optional.of(name), sheet, capacities, count);
  }

  public BinQuery withSheet(String name) {
    return new BinQuery(file, Optional.of(name), capacities, count);
  }

  public BinQuery withCount(long bins) {
    return new BinQuery(file, sheet, capacities, OptionalLong.of(bins));
  }

  public BinQuery withCapacity(String heading, BigDecimal capacity) {
    Map<String, BigDecimal> more = new LinkedHashMap<>(capacities);
    more.put(heading, capacity);
    return new BinQuery(file, sheet, more, count);
  }

  /** One of these options that was given, if any was. */
  public Optional<String> firstOption() {
    return file.map(given -> "--bins")
        .or(() -> sheet.map(given -> "--bins-sheet"))
        .or(() -> capacities.keySet().stream().findFirst().map(given -> "--capacity with headings"))
        .or(() -> count.stream().mapToObj(given -> "--bin-count").findFirst());
  }
}
