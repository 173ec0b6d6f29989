package org.packwright.problem.items;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.graph.Adjacency;
import org.packwright.problem.PlainText;

/** Ordered pairs of items, by position, as they were given: loops and repeats included. */
public final class Links {
  public static final Links NONE = new Links(new int[0]);

  private final int[] ends;

  /** Takes the two ends of each pair in turn. */
  public Links(int[] ends) {
    this.ends = ends.clone();
  }

  /** Reads {@code [[a, b], …]}. */
  public static Links read(Field pairs, Items items) {
    int[] ends = new int[2 * pairs.size()];
    for (int i = 0; i < pairs.size(); i++) {
      Field pair = pairs.at(i);
      if (!(pair.data() instanceof Data.Sequence) || pair.size() != 2) {
        throw pair.expected("a pair of ids, such as [\"a\", \"b\"]");
      }
      ends[2 * i] = position(pair.at(0), items);
      ends[2 * i + 1] = position(pair.at(1), items);
    }
    return new Links(ends);
  }

  private static int position(Field field, Items items) {
    ItemId id = ItemId.read(field);
    return items
        .find(id)
        .orElseThrow(
            () -> field.error("no item has the id " + id + "; add the item or correct the id"));
  }

  public Data write(Items items) {
    return Data.list(
        size(), i -> Data.list(List.of(items.id(from(i)), items.id(to(i))), ItemId::data));
  }

  public int size() {
    return ends.length / 2;
  }

  public int from(int link) {
    return ends[2 * link];
  }

  public int to(int link) {
    return ends[2 * link + 1];
  }

  /** The links that pass the test, with their ends renumbered. */
  public Links filter(IntPredicate keep, IntUnaryOperator renumber) {
    return new Links(
        IntStream.range(0, size())
            .filter(keep)
            .flatMap(link -> IntStream.of(from(link), to(link)))
            .map(renumber)
            .toArray());
  }

  /** The links as a directed graph on this many items. */
  public Adjacency adjacency(int itemCount) {
    return Adjacency.of(itemCount, size(), this::from, this::to);
  }

  public Links withoutLoops() {
    return filter(link -> from(link) != to(link), item -> item);
  }

  /** Adds a line with the number of links, and a line "a b" for each. */
  public PlainText addTo(PlainText text) {
    text.line(size());
    IntStream.range(0, size()).forEach(link -> text.line(from(link), to(link)));
    return text;
  }
}
