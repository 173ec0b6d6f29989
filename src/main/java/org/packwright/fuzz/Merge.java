package org.packwright.fuzz;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.packwright.core.InputException;

/**
 * The shards of one fuzz run, added up.
 *
 * @param missing the shards that have no journal
 * @param unfinished the shards that have cases left
 */
public record Merge(
    List<Tally> tallies, List<String> repeatWith, List<Shard> missing, List<Shard> unfinished) {
  public static Merge of(List<Path> files) {
    if (files.isEmpty()) {
      throw new InputException("found no journal; give the folder that fuzz had as --out");
    }
    Journal first = Journal.read(files.get(0));
    Map<String, Tally> totals = new LinkedHashMap<>();
    Map<Shard, Path> seen = new HashMap<>();
    List<Shard> unfinished = new ArrayList<>();
    for (Path file : files) {
      Journal journal = Journal.read(file);
      if (!journal.settings().equals(first.settings())
          || journal.count() != first.count()
          || journal.shard().of() != first.shard().of()) {
        throw new InputException(
                "this journal is of another run than "
                    + files.get(0)
                    + "; merge the shards of one run")
            .in(file.toString());
      }
      Path twin = seen.put(journal.shard(), file);
      if (twin != null) {
        throw new InputException("shard " + journal.shard() + " is also in " + twin + "; keep one")
            .in(file.toString());
      }
      if (!journal.isFinished()) {
        unfinished.add(journal.shard());
      }
      journal
          .tallies()
          .forEach(tally -> totals.computeIfAbsent(tally.problem(), Tally::new).addAll(tally));
    }
    List<Shard> missing =
        IntStream.rangeClosed(1, first.shard().of())
            .mapToObj(number -> new Shard(number, first.shard().of()))
            .filter(shard -> !seen.containsKey(shard))
            .toList();
    return new Merge(List.copyOf(totals.values()), first.repeatWith(), missing, unfinished);
  }
}
