package org.packwright.problem.path;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.problem.items.ItemsChoco;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;

/** Each item's successor, under {@code subPath}. An item that is left out is its own. */
final class PathChoco extends ItemsChoco<PathKnapsack> {
  private static final int MAX_ITEMS = 2000;

  @Override
  protected Optional<String> objection(PathKnapsack instance, Options options) {
    long size = instance.items().size();
    return super.objection(instance, options)
        .or(
            () ->
                tooMany(
                    Math.max(size > MAX_ITEMS ? size * size : 0, instance.edges().size()),
                    "pairs of items"))
        .or(() -> outOfRange(instance.totalLength(), "the lengths total"));
  }

  @Override
  protected Supplier<Selection> constrain(
      PathKnapsack instance, Model model, BoolVar[] chosen, Search<?> search) {
    int size = chosen.length;
    Links edges = instance.edges().withoutLoops();
    List<Set<Integer>> successors =
        IntStream.range(0, size)
            .<Set<Integer>>mapToObj(item -> new TreeSet<>(Set.of(item)))
            .toList();
    IntStream.range(0, edges.size())
        .forEach(
            edge -> {
              successors.get(edges.from(edge)).add(edges.to(edge));
              successors.get(edges.to(edge)).add(edges.from(edge));
            });
    // The last item's successor is one past the end.
    IntVar[] next =
        IntStream.range(0, size)
            .mapToObj(
                item ->
                    item == instance.to()
                        ? model.intVar(size)
                        : model.intVar(
                            successors.get(item).stream().mapToInt(other -> other).toArray()))
            .toArray(IntVar[]::new);
    IntStream.range(0, size)
        .forEach(item -> model.arithm(next[item], "!=", item).reifyWith(chosen[item]));
    IntVar count = model.intVar(1, size);
    model.sum(chosen, "=", count).post();
    model
        .subPath(next, model.intVar(instance.from()), model.intVar(instance.to()), 0, count)
        .post();
    if (instance.shortest()) {
      keepShortest(instance, model, next, successors);
    }
    return () -> instance.follow(item -> next[item].getValue());
  }

  /** Along the path each item's distance grows by the edge's length, and across no edge by more. */
  private static void keepShortest(
      PathKnapsack instance, Model model, IntVar[] next, List<Set<Integer>> successors) {
    IntVar[] distances = model.intVarArray(next.length, 0, (int) instance.totalLength(), true);
    model.arithm(distances[instance.from()], "=", 0).post();
    BiFunction<Integer, Integer, Optional<Long>> lengths = instance.lengths();
    for (int item = 0; item < next.length; item++) {
      for (int other : successors.get(item)) {
        if (other != item) {
          int length = Math.toIntExact(lengths.apply(item, other).orElseThrow());
          model.arithm(distances[other], "-", distances[item], "<=", length).post();
          model.ifThen(
              model.arithm(next[item], "=", other),
              model.arithm(distances[other], "-", distances[item], "=", length));
        }
      }
    }
  }
}
