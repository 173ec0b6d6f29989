package org.packwright.problem.connected.algorithm;

import java.util.Arrays;
import org.packwright.core.Search;
import org.packwright.graph.Adjacency;
import org.packwright.graph.RootedForest;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.algorithm.Choices;
import org.packwright.problem.items.algorithm.ParetoAlgorithm;
import org.packwright.problem.items.algorithm.Recurrence;

/**
 * On a forest: for each vertex, the labels of the connected sets that have it as their top. Exact;
 * time O(n·min(capacity, value)²).
 */
public final class ConnectedTreeDp extends ParetoAlgorithm<ConnectedKnapsack> {
  public ConnectedTreeDp() {
    super("tree-dp", "Pareto dynamic program on a forest; exact; declines other graphs");
  }

  @Override
  protected Recurrence recurrence(ConnectedKnapsack instance, Search<?> search) throws Unfit {
    Adjacency graph = instance.graph();
    if (!graph.isForest()) {
      throw new Unfit("the graph is not a forest");
    }
    RootedForest forest = new RootedForest(graph);
    Choices choices = new Choices(instance.items(), 0, search);
    int[] requiredBelow = new int[graph.size()];
    instance.required().forEach(item -> requiredBelow[item] = 1);
    int[] topped = new int[graph.size()];
    Arrays.setAll(topped, vertex -> choices.pairs(Choices.START, Choices.part(vertex)));
    int all = instance.required().isEmpty() ? Choices.START : Choices.NONE;
    for (int vertex : forest.bottomUp()) {
      if (requiredBelow[vertex] == instance.required().size()) {
        all = choices.or(all, topped[vertex]);
      }
      int parent = forest.parent(vertex);
      if (parent >= 0) {
        topped[parent] =
            choices.orPairs(
                requiredBelow[vertex] > 0 ? Choices.NONE : topped[parent],
                topped[parent],
                topped[vertex]);
        requiredBelow[parent] += requiredBelow[vertex];
      }
    }
    return Recurrence.ofSets(choices, all);
  }
}
