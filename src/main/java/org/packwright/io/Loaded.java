package org.packwright.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.core.Instance;

/**
 * An instance, where it came from, and how it was read.
 *
 * @param name its own, or else one made from the file's
 * @param warnings what the file has that the instance lacks, and what was assumed
 * @param summary what was taken from where, for a table or a graph
 * @param aliases by its heading, each column that names the items, in their order
 * @param table the rows that the items came from, where they were kept
 * @param headings by its role, such as "weight", the heading of each column of numbers
 */
public record Loaded(
    String file,
    String name,
    Instance<?> instance,
    List<String> warnings,
    Optional<String> summary,
    Map<String, List<String>> aliases,
    Optional<SourceTable> table,
    Map<String, String> headings) {
  public Loaded(
      String file,
      String name,
      Instance<?> instance,
      List<String> warnings,
      Optional<String> summary,
      Map<String, List<String>> aliases) {
    this(file, name, instance, warnings, summary, aliases, Optional.empty(), Map.of());
  }

  /** An instance that was not read from a file. */
  public Loaded(String file, String name, Instance<?> instance) {
    this(file, name, instance, List.of(), Optional.empty(), Map.of());
  }

  /** The same with further warnings, such as those on a solution for it. */
  public Loaded withWarnings(List<String> more) {
    return new Loaded(
        file,
        name,
        instance,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        summary,
        aliases,
        table,
        headings);
  }
}
