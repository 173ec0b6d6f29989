package org.packwright.io.table.bins;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.io.table.Column;

/** Pairs the columns of sizes with those of capacities, by their headings. */
final class ResourceMatch {
  static final List<String> SIZES =
      List.of("size", "weight", "length", "volume", "load", "mass", "width", "amount", "duration");

  private static final Pattern ROLE_WORD =
      Pattern.compile(
          "(?:^|"
              + " )(?:capacity|cap|total|max|maximum|limit|available|allocatable|size|demand|usage|used|required|requested|requests?|needed)(?="
              + " |$)");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)[(\\[]\\s*+(?:in )?([^)\\]]++)[)\\]]?|["
              + " _-]([kmgt]i?b|kg|g|t|lbs?|oz|km|m|cm|mm|[mg]hz)$");

  /** A resource's columns in the two tables. */
  record Pair(String name, int size, int capacity) {}

  private ResourceMatch() {}

  private static String key(String heading) {
    return ROLE_WORD
        .matcher(Column.key(UNIT.matcher(heading).replaceFirst("")))
        .replaceAll("")
        .strip();
  }

  private static Optional<String> unit(String heading) {
    return UNIT.matcher(heading)
        .results()
        .findFirst()
        .map(
            unit ->
                Objects.requireNonNullElse(unit.group(1), unit.group(2))
                    .strip()
                    .toLowerCase(Locale.ROOT));
  }

  /** The one column of sizes, where the bins have one unnamed capacity. */
  static int onlySize(RoleSheet items, Optional<String> given) {
    Column size = new Column("weight", SIZES, given);
    int[] numbers = items.freeNumbers();
    return given.isEmpty() && numbers.length == 1
        ? numbers[0]
        : size.find(items.freeHeader())
            .orElseThrow(
                () ->
                    items
                        .freeHeader()
                        .error(
                            "found no one column of sizes; name it with --weight-column, or give"
                                + " each resource its capacity, as in --capacity cpu=8,memory=32 or"
                                + " under the same heading in --bins"));
  }

  static List<Pair> of(RoleSheet items, RoleSheet bins, Optional<String> givenSize) {
    List<Pair> pairs = new ArrayList<>();
    for (int capacity : bins.freeColumns()) {
      String heading = bins.heading(capacity);
      int[] sizes = matching(items, heading);
      if (sizes.length > 0
          && (IntStream.of(bins.freeNumbers()).anyMatch(column -> column == capacity)
              || IntStream.of(items.freeNumbers()).anyMatch(column -> column == sizes[0]))) {
        if (sizes.length > 1 || pairs.stream().anyMatch(pair -> pair.size() == sizes[0])) {
          throw new InputException(
              "several columns could hold the resource "
                  + Text.excerpt(heading)
                  + "; give each resource one heading in each table, or leave one out with"
                  + " --ignore-column");
        }
        pairs.add(new Pair(items.heading(sizes[0]), sizes[0], capacity));
      }
    }
    int[] unnamed =
        IntStream.of(bins.freeNumbers())
            .filter(
                column ->
                    key(bins.heading(column)).isEmpty()
                        && pairs.stream().noneMatch(pair -> pair.capacity() == column))
            .toArray();
    if (pairs.isEmpty() && unnamed.length == 1) {
      int size = onlySize(items, givenSize);
      pairs.add(new Pair(items.heading(size), size, unnamed[0]));
    } else if (pairs.isEmpty()) {
      throw new InputException(
          "no column of numbers has the same heading among the items ("
              + headings(items)
              + ") as among the bins ("
              + headings(bins)
              + "); head each resource alike in both");
    }
    pairs.forEach(pair -> requireOneUnit(pair.name(), bins.heading(pair.capacity())));
    return pairs;
  }

  private static int[] matching(RoleSheet items, String heading) {
    int[] same =
        IntStream.of(items.freeColumns())
            .filter(column -> items.heading(column).equalsIgnoreCase(heading))
            .toArray();
    return same.length > 0
        ? same
        : IntStream.of(items.freeColumns())
            .filter(column -> key(items.heading(column)).equals(key(heading)))
            .toArray();
  }

  private static String headings(RoleSheet sheet) {
    return IntStream.of(sheet.freeNumbers())
        .limit(30)
        .mapToObj(sheet::heading)
        .map(Text::printable)
        .collect(joining(", "));
  }

  private static void requireOneUnit(String size, String capacity) {
    if (unit(size).isPresent()
        && unit(capacity).isPresent()
        && !unit(size).equals(unit(capacity))) {
      throw new InputException(
          "the sizes are under "
              + Text.excerpt(size)
              + " and the capacities under "
              + Text.excerpt(capacity)
              + "; convert them to one unit");
    }
  }
}
