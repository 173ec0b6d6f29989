package org.packwright.problem.connected;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.RootedForest;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;
import org.packwright.problem.subgraph.Labels;
import org.packwright.problem.subgraph.ParetoAlgorithm;
import org.packwright.problem.subgraph.ValueSolver;
import org.packwright.problem.subgraph.Witness;

/**
 * On a forest: for each vertex, the labels of the connected sets that have it as their top. Exact;
 * time O(n·min(capacity, value)²).
 */
final class ConnectedTreeDp extends ParetoAlgorithm<ConnectedKnapsack> {
  ConnectedTreeDp() {
    super("tree-dp", "Pareto dynamic program on a forest; exact; declines other graphs");
  }

  @Override
  protected ValueSolver solver(ConnectedKnapsack instance, Search<Selection> search) throws Unfit {
    Adjacency graph = instance.graph();
    if (!graph.isForest()) {
      throw new Unfit("the graph is not a forest");
    }
    Items items = instance.items();
    RootedForest forest = new RootedForest(graph);
    return values -> {
      int[] requiredBelow = new int[items.size()];
      instance.required().forEach(item -> requiredBelow[item] = 1);
      Map<Integer, Labels> topped = new HashMap<>();
      Labels best = instance.required().isEmpty() ? Labels.START : Labels.EMPTY;
      for (int vertex : forest.bottomUp()) {
        search.checkpoint();
        Labels own =
            Labels.EMPTY.or(
                Labels.START,
                items.weight(vertex),
                values[vertex],
                Witness.NONE.then(vertex),
                items.capacity());
        for (int child : forest.children(vertex)) {
          own =
              (requiredBelow[child] > 0 ? Labels.EMPTY : own)
                  .orPairs(own, requireNonNull(topped.remove(child)), items.capacity(), search);
          requiredBelow[vertex] += requiredBelow[child];
        }
        topped.put(vertex, own);
        best = requiredBelow[vertex] == instance.required().size() ? best.or(own) : best;
      }
      return best.best().map(chosen -> Arrays.stream(chosen).sorted().toArray());
    };
  }
}
