package org.packwright.problem.items.algorithm;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.packwright.core.Decomposition;
import org.packwright.core.InputException;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.TreeDecompositions;
import org.packwright.problem.items.ItemInstance;

/** A dynamic program on a tree decomposition: the user's, checked, or else one that it finds. */
public abstract class TreewidthDp<I extends ItemInstance> extends ParetoAlgorithm<I> {
  /** Up to this width the tables are so small that nothing else need be tried first. */
  public static final int NARROW = 4;

  private final int maxWidth;

  protected TreewidthDp(String states, int maxWidth) {
    super(
        "treewidth-dp",
        "Pareto dynamic program over "
            + states
            + " on a tree decomposition; exact; width up to "
            + maxWidth);
    this.maxWidth = maxWidth;
  }

  /** A decomposition of the graph without the kept vertices. */
  protected final Decomposition decompose(Adjacency graph, List<Integer> kept, Search<?> search)
      throws Unfit {
    Optional<Decomposition> given = search.options().decomposition();
    Optional<String> flaw = given.flatMap(each -> TreeDecompositions.flaw(each, graph));
    if (flaw.isPresent()) {
      throw new InputException(
          "the tree decomposition does not fit the instance: "
              + flaw.get()
              + "; its vertices are the items in their order, from 1");
    }
    return given
        .or(() -> TreeDecompositions.narrowest(without(graph, kept), maxWidth, search))
        .map(found -> given.isEmpty() && kept.isEmpty() ? found : without(found, kept))
        .filter(found -> found.width() <= maxWidth)
        .orElseThrow(
            () -> new Unfit("found no tree decomposition of width " + maxWidth + " or less"));
  }

  /** The kept vertices' edges become loops, which an adjacency drops. */
  private static Adjacency without(Adjacency graph, List<Integer> kept) {
    if (kept.isEmpty()) {
      return graph;
    }
    int[] sources = graph.sources();
    return Adjacency.of(
        graph.size(),
        sources.length,
        arc -> sources[arc],
        arc ->
            kept.contains(sources[arc]) || kept.contains(graph.target(arc))
                ? sources[arc]
                : graph.target(arc));
  }

  private static Decomposition without(Decomposition decomposition, List<Integer> kept) {
    List<List<Integer>> bags = new ArrayList<>();
    for (List<Integer> bag : decomposition.bags()) {
      Set<Integer> rest = new LinkedHashSet<>(bag);
      kept.forEach(rest::remove);
      bags.add(List.copyOf(rest));
    }
    return new Decomposition(bags, decomposition.edges());
  }
}
