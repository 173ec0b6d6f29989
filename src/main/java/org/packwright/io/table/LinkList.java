package org.packwright.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.data.Data;

/**
 * Links between items that are known by their positions.
 *
 * @param key the way in which the file named the items
 * @param lengths one for each link, or none
 */
public record LinkList(Key key, IntArrayList ends, List<Data> lengths) {
  public int size() {
    return ends.size() / 2;
  }

  /** Adds a link from each of the first items to each of the second. */
  public void add(int[] firsts, int[] seconds) {
    for (int first : firsts) {
      for (int second : seconds) {
        ends.add(first);
        ends.add(second);
      }
    }
  }

  /** Those of these links that the others lack. */
  LinkList without(LinkList others) {
    Set<List<Integer>> known =
        IntStream.range(0, others.size()).mapToObj(others::pair).collect(Collectors.toSet());
    return new LinkList(
        key,
        new IntArrayList(
            IntStream.range(0, size())
                .mapToObj(this::pair)
                .filter(pair -> !known.contains(pair))
                .flatMap(List::stream)
                .toList()),
        List.of());
  }

  private List<Integer> pair(int link) {
    return List.of(ends.getInt(2 * link), ends.getInt(2 * link + 1));
  }

  /** The links as an instance's document has them. */
  public Stream<Data> withIds(IntFunction<Data> id) {
    return IntStream.range(0, size())
        .mapToObj(
            link -> {
              Data from = id.apply(ends.getInt(2 * link));
              Data to = id.apply(ends.getInt(2 * link + 1));
              return new Data.Sequence(
                  lengths.isEmpty() ? List.of(from, to) : List.of(from, to, lengths.get(link)), 0);
            });
  }
}
