package org.packwright.problem.connected.model;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.UndirectedGraphVar;
import org.chocosolver.util.objects.graphs.UndirectedGraph;
import org.chocosolver.util.objects.setDataStructures.SetType;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.problem.connected.ConnectedKnapsack;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.model.ItemsChoco;

/** A graph variable for the chosen items and the edges between them, which must be connected. */
public final class ConnectedChoco extends ItemsChoco<ConnectedKnapsack> {
  @Override
  protected Optional<String> objection(ConnectedKnapsack instance, Options options) {
    return super.objection(instance, options)
        .or(
            () ->
                tooMany(
                    10L * (instance.items().size() + instance.edges().size()),
                    "variables and constraints"));
  }

  @Override
  protected Supplier<Selection> constrain(
      ConnectedKnapsack instance, Model model, BoolVar[] chosen, Search<?> search) {
    if (chosen.length > 0) {
      Links edges = instance.edges().withoutLoops();
      UndirectedGraph all =
          new UndirectedGraph(model, chosen.length, SetType.BITSET, SetType.LINKED_LIST, false);
      IntStream.range(0, chosen.length).forEach(all::addNode);
      int[] distinct =
          IntStream.range(0, edges.size())
              .filter(edge -> all.addEdge(edges.from(edge), edges.to(edge)))
              .toArray();
      UndirectedGraphVar subgraph =
          model.graphVar(
              "subgraph",
              new UndirectedGraph(model, chosen.length, SetType.BITSET, SetType.LINKED_LIST, false),
              all);
      model.nodesChanneling(subgraph, chosen).post();
      for (int edge : distinct) {
        search.checkpoint();
        model
            .edgeChanneling(
                subgraph,
                chosen[edges.from(edge)].and(chosen[edges.to(edge)]).boolVar(),
                edges.from(edge),
                edges.to(edge))
            .post();
      }
      model.connected(subgraph).post();
      instance.required().forEach(item -> model.arithm(chosen[item], "=", 1).post());
    }
    return super.constrain(instance, model, chosen, search);
  }
}
