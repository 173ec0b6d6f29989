package org.packwright.problem.path;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.Distances;
import org.packwright.problem.items.Selection;
import org.packwright.problem.subgraph.ParetoAlgorithm;
import org.packwright.problem.subgraph.ValueSolver;

/** In a forest there is at most one path between two items. */
final class TreePath extends ParetoAlgorithm<PathKnapsack> {
  TreePath() {
    super("tree-path", "the one path in a forest; exact; declines other graphs");
  }

  @Override
  protected ValueSolver solver(PathKnapsack instance, Search<Selection> search) throws Unfit {
    Adjacency graph = instance.graph();
    if (!graph.isForest()) {
      throw new Unfit("the graph is not a forest");
    }
    int[] path =
        new Distances(graph, IntStream.of(instance.from()), arc -> 1, graph.size())
            .path(instance.to())
            .toIntArray();
    return values ->
        Optional.of(path)
            .filter(
                found ->
                    found[0] == instance.from()
                        && Arrays.stream(found).mapToLong(instance.items()::weight).sum()
                            <= instance.items().capacity());
  }
}
