package org.packwright.problem.connected;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.packwright.core.Options;
import org.packwright.graph.Adjacency;
import org.packwright.linear.ModelBuilder;
import org.packwright.linear.Variables;
import org.packwright.problem.items.CapacityFormulation;
import org.packwright.problem.items.Items;

/** Single-commodity flow: one root sends a unit to each chosen item, through chosen items only. */
final class ConnectedFormulation extends CapacityFormulation<ConnectedKnapsack> {
  @Override
  public String name() {
    return "flow";
  }

  @Override
  public String summary() {
    return "a root sends one unit of flow to each chosen item, through chosen items only";
  }

  @Override
  public long estimateTerms(ConnectedKnapsack instance, Options options) {
    return 14L * instance.items().size() + 8L * instance.edges().size();
  }

  @Override
  protected void constrain(ConnectedKnapsack instance, ModelBuilder model, Variables chosen) {
    Items items = instance.items();
    Adjacency graph = instance.graph();
    int[] sources = graph.sources();
    long most = mostItems(items);
    IntPredicate mayBeRoot =
        item -> instance.required().isEmpty() || item == instance.required().get(0);
    Variables root =
        model.integers(
            "root",
            items.size(),
            0,
            item -> mayBeRoot.test(item) ? 1 : 0,
            item -> "item " + items.id(item) + " is the root");
    Variables supply =
        model.integers(
            "supply",
            items.size(),
            0,
            item -> mayBeRoot.test(item) ? most : 0,
            item -> "the flow that starts at item " + items.id(item));
    Variables flow =
        model.integers(
            "flow",
            sources.length,
            0,
            arc -> Math.max(0, most - 1),
            arc ->
                "the flow from item "
                    + items.id(sources[arc])
                    + " to item "
                    + items.id(graph.target(arc)));
    List<IntArrayList> entering = entering(graph, flow);
    model.rows("required");
    instance.required().forEach(item -> model.term(chosen.at(item), 1).equalTo(1));
    model.rows("one_root");
    IntStream.range(0, items.size()).forEach(item -> model.term(root.at(item), 1));
    model.atMost(1);
    model.rows("connect");
    for (int item = 0; item < items.size(); item++) {
      model.term(supply.at(item), 1).term(root.at(item), -most).atMost(0);
      entering.get(item).forEach((int arc) -> model.term(arc, 1));
      model.term(supply.at(item), 1).term(chosen.at(item), -most).atMost(0);
      entering.get(item).forEach((int arc) -> model.term(arc, 1));
      IntStream.range(graph.start(item), graph.end(item))
          .forEach(arc -> model.term(flow.at(arc), -1));
      model.term(supply.at(item), 1).term(chosen.at(item), -1).equalTo(0);
      // Implied, but it tightens the relaxation: a chosen item is the root or has a chosen
      // neighbour.
      graph.neighbours(item).forEach(other -> model.term(chosen.at(other), 1));
      model.term(root.at(item), 1).term(chosen.at(item), -1).atLeast(0);
    }
  }

  private static long mostItems(Items items) {
    long[] totals = Arrays.stream(items.weights()).sorted().toArray();
    Arrays.parallelPrefix(totals, Long::sum);
    return Arrays.stream(totals).filter(total -> total <= items.capacity()).count();
  }
}
