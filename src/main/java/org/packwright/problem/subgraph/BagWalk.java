package org.packwright.problem.subgraph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.packwright.core.Decomposition;
import org.packwright.core.InputException;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.TreeDecompositions;

/**
 * A dynamic program over a tree decomposition, taken as a nice one: between two bags, vertices are
 * forgotten and introduced one at a time, and children are joined two at a time. A state has four
 * bits for each vertex of a bag, at a slot that the vertex keeps in all its bags. A vertex's edges,
 * weight and value count when it is forgotten. Each table starts empty, not at {(0, 0)} as printed
 * in Dey, Kolay and Singh, which would make impossible states possible.
 */
public abstract class BagWalk {
  /** The states of a bag, with their labels. */
  protected static final class Table {
    final Long2ObjectLinkedOpenHashMap<Labels> entries = new Long2ObjectLinkedOpenHashMap<>();

    public Labels get(long state) {
      return entries.getOrDefault(state, Labels.EMPTY);
    }

    public void add(long state, Labels labels) {
      put(state, get(state).or(labels));
    }

    public void put(long state, Labels labels) {
      if (!labels.isEmpty()) {
        entries.put(state, labels);
      }
    }

    long bytes() {
      return entries.values().stream()
          .mapToLong(labels -> 100 + (long) Labels.BYTES_PER_LABEL * labels.size())
          .sum();
    }
  }

  /** A state that cannot be. */
  protected static final long IMPOSSIBLE = -1;

  protected final Adjacency graph;
  protected final long capacity;
  protected final int[] slots;

  private final Search<?> search;

  protected BagWalk(Adjacency graph, long capacity, Search<?> search) {
    this.graph = graph;
    this.capacity = capacity;
    this.search = search;
    slots = new int[graph.size()];
  }

  protected static int get(long state, int slot) {
    return (int) (state >>> (4 * slot)) & 15;
  }

  protected static long set(long state, int slot, int digit) {
    return (state & ~(15L << (4 * slot))) | (long) digit << (4 * slot);
  }

  protected abstract void introduce(long state, Labels labels, int vertex, Table into);

  /** Takes the vertex's neighbours that are still in the bag. */
  protected abstract void forget(
      long state, Labels labels, int vertex, int[] neighbours, Table into);

  /** Two states can be joined only if this is the same for both. */
  protected abstract long joinKey(long state);

  protected abstract long join(long first, long second);

  /**
   * The given decomposition, checked, or else one found for the graph without the kept vertices.
   */
  public static Optional<Decomposition> decompose(
      Adjacency graph, Set<Integer> kept, int maxWidth, Search<?> search) {
    Optional<Decomposition> given = search.options().decomposition();
    given
        .flatMap(decomposition -> TreeDecompositions.flaw(decomposition, graph))
        .ifPresent(
            flaw -> {
              throw new InputException(
                  "the tree decomposition does not fit the instance: "
                      + flaw
                      + "; its vertices are the items in their order, from 1");
            });
    int[] sources = graph.sources();
    Adjacency rest =
        Adjacency.of(
            graph.size(),
            sources.length,
            arc -> kept.contains(graph.target(arc)) ? graph.target(arc) : sources[arc],
            arc ->
                kept.contains(sources[arc]) && !kept.contains(graph.target(arc))
                    ? sources[arc]
                    : graph.target(arc));
    return given
        .or(() -> TreeDecompositions.narrowest(rest, maxWidth, search))
        .map(
            found ->
                new Decomposition(
                    found.bags().stream()
                        .map(
                            bag ->
                                bag.stream()
                                    .distinct()
                                    .filter(vertex -> !kept.contains(vertex))
                                    .toList())
                        .toList(),
                    found.edges()))
        .filter(found -> found.width() <= maxWidth);
  }

  /**
   * The table once all is forgotten but the kept vertices, which are in every bag, at the first
   * slots.
   */
  protected final Table walk(Decomposition decomposition, List<Integer> kept) {
    List<List<Integer>> bags = decomposition.bags();
    Table start = new Table();
    start.put(0, Labels.START);
    if (bags.isEmpty()) {
      return start;
    }
    Adjacency tree = TreeDecompositions.tree(decomposition);
    IntArrayList order = tree.spread(bags.size() - 1, new BitSet());
    int[] parents = assignSlots(bags, tree, order, kept);
    Map<Integer, Table> tables = new HashMap<>();
    long waitingBytes = 0;
    for (int i = order.size() - 1; ; i--) {
      int bag = order.getInt(i);
      Table own = tables.remove(bag);
      waitingBytes -= own == null ? 0 : own.bytes();
      Table table = own == null ? move(start, List.of(), bags.get(bag), kept, waitingBytes) : own;
      table =
          move(
              table,
              bags.get(bag),
              i == 0 ? List.of() : bags.get(parents[bag]),
              kept,
              waitingBytes);
      if (i == 0) {
        return table;
      }
      Table sibling = tables.get(parents[bag]);
      table = sibling == null ? table : join(sibling, table);
      waitingBytes += table.bytes() - (sibling == null ? 0 : sibling.bytes());
      tables.put(parents[bag], table);
    }
  }

  private int[] assignSlots(
      List<List<Integer>> bags, Adjacency tree, IntArrayList topDown, List<Integer> kept) {
    int[] parents = new int[bags.size()];
    Arrays.fill(parents, -1);
    Arrays.fill(slots, -1);
    IntStream.range(0, kept.size()).forEach(slot -> slots[kept.get(slot)] = slot);
    for (int bag : topDown.toIntArray()) {
      tree.neighbours(bag)
          .filter(other -> other != parents[bag])
          .forEach(child -> parents[child] = bag);
      BitSet taken = new BitSet();
      bags.get(bag).stream()
          .filter(vertex -> slots[vertex] >= 0)
          .forEach(vertex -> taken.set(slots[vertex]));
      for (int vertex : bags.get(bag)) {
        if (slots[vertex] < 0) {
          slots[vertex] = taken.nextClearBit(kept.size());
          taken.set(slots[vertex]);
        }
      }
    }
    return parents;
  }

  private Table move(
      Table table, List<Integer> from, List<Integer> to, List<Integer> kept, long otherBytes) {
    Set<Integer> present = new HashSet<>(from);
    present.addAll(kept);
    for (int vertex : from) {
      if (!to.contains(vertex)) {
        present.remove(vertex);
        int[] neighbours = graph.neighbours(vertex).filter(present::contains).toArray();
        table =
            step(
                table,
                otherBytes,
                (state, labels, into) -> forget(state, labels, vertex, neighbours, into));
      }
    }
    for (int vertex : to) {
      table =
          from.contains(vertex)
              ? table
              : step(
                  table,
                  otherBytes,
                  (state, labels, into) -> introduce(state, labels, vertex, into));
    }
    return table;
  }

  private interface Rule {
    void apply(long state, Labels labels, Table into);
  }

  private Table step(Table table, long otherBytes, Rule rule) {
    search.reserve(otherBytes + table.bytes());
    Table next = new Table();
    for (long state : table.entries.keySet().toLongArray()) {
      search.checkpoint();
      rule.apply(state, table.get(state), next);
    }
    return next;
  }

  /** Any two states may be joined, not only equal ones as printed. */
  private Table join(Table first, Table second) {
    Map<Long, List<Long>> partners =
        second.entries.keySet().longStream().boxed().collect(Collectors.groupingBy(this::joinKey));
    Table joined = new Table();
    for (long state : first.entries.keySet().toLongArray()) {
      search.checkpoint();
      for (long partner : partners.getOrDefault(joinKey(state), List.of())) {
        long both = join(state, partner);
        if (both != IMPOSSIBLE) {
          joined.put(
              both,
              joined.get(both).orPairs(first.get(state), second.get(partner), capacity, search));
        }
      }
    }
    return joined;
  }
}
