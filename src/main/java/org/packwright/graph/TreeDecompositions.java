package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Decomposition;
import org.packwright.core.Search;

/** Finds and checks tree decompositions. Graphs have each edge in both directions. */
public final class TreeDecompositions {
  /** Which vertex to eliminate next. */
  public enum Heuristic {
    MIN_FILL,
    MIN_DEGREE,
    /** The vertices as they are numbered, which suits grids listed row by row. */
    IN_ORDER
  }

  private TreeDecompositions() {}

  /** The narrowest of the heuristics' decompositions, if one has at most this width. */
  public static Optional<Decomposition> narrowest(Adjacency graph, int maxWidth, Search<?> search) {
    Optional<Decomposition> best = Optional.empty();
    for (Heuristic heuristic : Heuristic.values()) {
      Optional<Decomposition> found =
          eliminate(
              graph, heuristic, best.map(known -> known.width() - 1).orElse(maxWidth), search);
      best = found.isPresent() ? found : best;
    }
    return best;
  }

  private record Candidate(long cost, int vertex) {}

  /**
   * A bag for each vertex, of itself and its neighbours when it goes; empty once one is too large.
   */
  public static Optional<Decomposition> eliminate(
      Adjacency graph, Heuristic heuristic, int maxWidth, Search<?> search) {
    List<IntLinkedOpenHashSet> neighbours =
        IntStream.range(0, graph.size())
            .mapToObj(vertex -> new IntLinkedOpenHashSet(graph.neighbours(vertex).toArray()))
            .toList();
    long[] costs = new long[graph.size()];
    PriorityQueue<Candidate> queue =
        new PriorityQueue<>(
            Comparator.comparingLong(Candidate::cost).thenComparingInt(Candidate::vertex));
    IntConsumer rate =
        vertex -> {
          costs[vertex] = cost(neighbours, vertex, heuristic, maxWidth);
          queue.add(new Candidate(costs[vertex], vertex));
        };
    IntStream.range(0, graph.size()).forEach(rate);
    List<List<Integer>> bags = new ArrayList<>();
    int[] bagOf = new int[graph.size()];
    while (bags.size() < graph.size()) {
      Candidate next = queue.remove();
      if (next.cost() == costs[next.vertex()]) {
        search.checkpoint();
        IntLinkedOpenHashSet clique = neighbours.get(next.vertex());
        if (clique.size() > maxWidth) {
          return Optional.empty();
        }
        costs[next.vertex()] = -1;
        bagOf[next.vertex()] = bags.size();
        bags.add(Stream.concat(Stream.of(next.vertex()), clique.intStream().boxed()).toList());
        for (int member : clique.toIntArray()) {
          neighbours.get(member).addAll(clique);
          neighbours.get(member).remove(member);
          neighbours.get(member).remove(next.vertex());
        }
        // The fill changes two steps away too; the many neighbours of a hub keep a cost that is a
        // little too high.
        clique
            .intStream()
            .flatMap(
                member ->
                    IntStream.concat(
                        IntStream.of(member),
                        heuristic == Heuristic.MIN_FILL
                                && neighbours.get(member).size() <= 4 * maxWidth
                            ? neighbours.get(member).intStream()
                            : IntStream.empty()))
            .distinct()
            .forEach(rate);
      }
    }
    // A bag hangs from that of the next of its vertices to go; one with no other vertex may hang
    // from any later bag.
    return Optional.of(
        new Decomposition(
            bags,
            IntStream.range(0, bags.size() - 1)
                .mapToObj(
                    bag ->
                        List.of(
                            bag,
                            bags.get(bag).stream()
                                .skip(1)
                                .mapToInt(vertex -> bagOf[vertex])
                                .min()
                                .orElse(bags.size() - 1)))
                .toList()));
  }

  private static long cost(
      List<IntLinkedOpenHashSet> neighbours, int vertex, Heuristic heuristic, int maxWidth) {
    IntLinkedOpenHashSet own = neighbours.get(vertex);
    if (heuristic == Heuristic.IN_ORDER) {
      return vertex;
    }
    if (heuristic == Heuristic.MIN_DEGREE || own.size() > maxWidth) {
      return ((long) own.size()) << Integer.SIZE;
    }
    int[] members = own.toIntArray();
    long fill = 0;
    for (int i = 0; i < members.length; i++) {
      for (int j = 0; j < i; j++) {
        fill += neighbours.get(members[i]).contains(members[j]) ? 0 : 1;
      }
    }
    return fill * (maxWidth + 1) + members.length;
  }

  /**
   * What keeps this from being a tree decomposition of the graph, if anything. Bags and vertices
   * are named from 1.
   */
  public static Optional<String> flaw(Decomposition decomposition, Adjacency graph) {
    List<Set<Integer>> bags = decomposition.bags().stream().map(Set::copyOf).toList();
    List<List<Integer>> edges = decomposition.edges();
    if (edges.stream().flatMap(List::stream).anyMatch(bag -> bag < 0 || bag >= bags.size())) {
      return Optional.of("an edge joins a bag that does not exist");
    }
    if (edges.size() != Math.max(0, bags.size() - 1)
        || tree(decomposition).components().size() > 1) {
      return Optional.of("the bags and their edges are not a tree");
    }
    List<IntArrayList> bagsOf = Stream.generate(IntArrayList::new).limit(graph.size()).toList();
    for (int bag = 0; bag < bags.size(); bag++) {
      for (int vertex : bags.get(bag)) {
        if (vertex < 0 || vertex >= graph.size()) {
          return Optional.of(
              "bag "
                  + (bag + 1)
                  + " holds vertex "
                  + (vertex + 1)
                  + ", but the graph has "
                  + graph.size());
        }
        bagsOf.get(vertex).add(bag);
      }
    }
    // In a tree, some bags hang together exactly if there is one edge fewer between them.
    int[] joins = new int[graph.size()];
    edges.forEach(
        edge ->
            bags.get(edge.get(0)).stream()
                .filter(bags.get(edge.get(1))::contains)
                .forEach(vertex -> joins[vertex]++));
    for (int vertex = 0; vertex < graph.size(); vertex++) {
      IntArrayList own = bagsOf.get(vertex);
      if (own.size() != joins[vertex] + 1) {
        return Optional.of(
            own.isEmpty()
                ? "vertex " + (vertex + 1) + " is in no bag"
                : "the bags with vertex " + (vertex + 1) + " do not hang together");
      }
      OptionalInt apart =
          graph
              .neighbours(vertex)
              .filter(
                  other ->
                      bagsOf.get(other).size() >= own.size()
                          && own.intStream().noneMatch(bag -> bags.get(bag).contains(other)))
              .findFirst();
      if (apart.isPresent()) {
        return Optional.of(
            "no bag holds both ends of the edge " + (vertex + 1) + " " + (apart.getAsInt() + 1));
      }
    }
    return Optional.empty();
  }

  /** The tree of the bags. */
  public static Adjacency tree(Decomposition decomposition) {
    List<List<Integer>> edges = decomposition.edges();
    return Adjacency.of(
            decomposition.bags().size(),
            edges.size(),
            edge -> edges.get(edge).get(0),
            edge -> edges.get(edge).get(1))
        .undirected();
  }
}
