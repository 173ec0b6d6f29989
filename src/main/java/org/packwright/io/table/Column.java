package org.packwright.io.table;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Text;

/**
 * What a column holds, and how to know it by its heading.
 *
 * @param given the heading that the user named, if any
 */
public record Column(String role, List<String> synonyms, Optional<String> given) {
  /**
   * A heading without case, a unit in brackets or after an underscore, or the word "item" before
   * it.
   */
  public static String key(String heading) {
    return heading
        .toLowerCase(Locale.ROOT)
        .replaceAll("[(\\[].*", "")
        .replaceAll("[\\s_\\-./:#*\u00A0]+", " ")
        .strip()
        .replaceFirst("^(item|node|vertex|edge) (?=.)", "")
        .replaceFirst("(?<=.) (in )?(kg|g|t|lb|lbs|oz|mb|gb|eur|usd|gbp|km|m)$", "");
  }

  /** The columns whose heading fits. */
  public int[] candidates(Row header) {
    return IntStream.range(0, header.cells().size())
        .filter(
            column ->
                header.cell(column).length() < 200
                    && given
                        .map(header.cell(column)::equalsIgnoreCase)
                        .orElseGet(() -> synonyms.contains(key(header.cell(column)))))
        .toArray();
  }

  /** The one column that fits, if there is one. */
  public OptionalInt find(Row header) {
    int[] found = candidates(header);
    if (found.length > 1) {
      throw header.error(
          "the columns "
              + Arrays.stream(found)
                  .mapToObj(column -> Text.excerpt(header.cell(column)))
                  .collect(joining(" and "))
              + " could each be the "
              + role
              + "; "
              + (Arrays.stream(found)
                          .mapToObj(column -> header.cell(column).toLowerCase(Locale.ROOT))
                          .distinct()
                          .count()
                      < found.length
                  ? "give each a heading of its own"
                  : remedy()));
    } else if (found.length == 0 && given.isPresent()) {
      throw header.error(
          "no column is headed "
              + Text.excerpt(given.get())
              + "; "
              + Text.suggest(
                  given.get(), header.cells().stream().limit(30).map(Text::printable).toList()));
    }
    return Arrays.stream(found).findFirst();
  }

  public int require(Row header) {
    return find(header)
        .orElseThrow(
            () ->
                header.error(
                    "found no "
                        + role
                        + " column among "
                        + Text.excerpt(String.join(", ", header.cells()))
                        + "; head it \""
                        + synonyms.get(0)
                        + "\", or "
                        + remedy()));
  }

  /** Of several columns that fit, the one whose heading comes first among the synonyms. */
  public OptionalInt preferred(Row header) {
    return given.isPresent()
        ? find(header)
        : Arrays.stream(candidates(header))
            .boxed()
            .min(Comparator.comparingInt(column -> synonyms.indexOf(key(header.cell(column)))))
            .stream()
            .mapToInt(column -> column)
            .findFirst();
  }

  private String remedy() {
    return Set.of(
                "id",
                "weight",
                "value",
                "length",
                "quantity",
                "min",
                "required",
                "host",
                "target",
                "cost",
                "apart",
                "allowed")
            .contains(role)
        ? "name it with --" + role + "-column"
        : "keep just one such heading";
  }

  /** The columns with this heading in any case; failing that, those that have it with a unit. */
  static int[] matching(String heading, Row header) {
    int[] exact = new Column("", List.of(), Optional.of(heading)).candidates(header);
    return exact.length > 0 || key(heading).isEmpty()
        ? exact
        : new Column(
                "",
                List.of(heading.toLowerCase(Locale.ROOT).replaceAll("[\\s_\\-./]+", " ")),
                Optional.empty())
            .candidates(header);
  }

  /**
   * The one column that the user means by a heading.
   *
   * @param otherChoices what else they could have named
   */
  public static int named(String heading, Row header, String place, List<String> otherChoices) {
    int[] found = matching(heading, header);
    if (found.length == 0) {
      throw header.error(
          place
              + ": no column is headed "
              + Text.excerpt(heading)
              + "; "
              + Text.suggest(
                  heading,
                  Stream.concat(
                          header.cells().stream()
                              .filter(cell -> !cell.isEmpty())
                              .limit(30)
                              .map(Text::printable),
                          otherChoices.stream())
                      .toList()));
    } else if (found.length > 1) {
      throw header.error(
          place
              + ": "
              + Text.excerpt(heading)
              + " could be the column "
              + Arrays.stream(found)
                  .mapToObj(column -> Text.excerpt(header.cell(column)))
                  .collect(joining(" or "))
              + "; give the whole heading, and each column one of its own");
    }
    return found[0];
  }
}
