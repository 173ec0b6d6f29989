package org.packwright.problem.precedence.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.precedence.DigraphSubsetSum;

/**
 * The constraint models of the four digraph problems. For maximality, each item has a run of
 * forcing of its own: another item's round is 1 more than the first, or for the weak rule the last,
 * of its in-neighbours'.
 */
public final class DigraphChoco extends ClosureChoco<DigraphSubsetSum> {
  @Override
  protected Optional<String> objection(DigraphSubsetSum instance, Options options) {
    long size = instance.items().size();
    return super.objection(instance, options)
        .or(
            () ->
                tooMany(
                    instance.variant().isMaximal() ? 10 * size * size : 0,
                    "variables and constraints"));
  }

  @Override
  protected Supplier<Selection> constrain(
      DigraphSubsetSum instance, Model model, BoolVar[] chosen, Search<?> search) {
    Links arcs = instance.arcs().withoutLoops();
    List<List<Integer>> tails =
        Stream.<List<Integer>>generate(ArrayList::new).limit(chosen.length).toList();
    IntStream.range(0, arcs.size()).forEach(arc -> tails.get(arcs.to(arc)).add(arcs.from(arc)));
    instance
        .count()
        .ifPresent(
            count ->
                model
                    .sum(
                        Stream.concat(Stream.of(model.intVar(0)), Stream.of(chosen))
                            .toArray(IntVar[]::new),
                        "=",
                        Math.min(count, chosen.length + 1))
                    .post());
    for (int item = 0; item < chosen.length; item++) {
      search.checkpoint();
      if (instance.variant().isWeak() && !tails.get(item).isEmpty()) {
        model
            .or(
                Stream.concat(
                        Stream.of(chosen[item]),
                        tails.get(item).stream().distinct().map(tail -> chosen[tail].not()))
                    .toArray(BoolVar[]::new))
            .post();
      }
      if (instance.variant().isMaximal()) {
        doesNotFit(instance, item, tails, model, chosen);
      }
    }
    return instance.variant().isWeak()
        ? () -> instance.items().selectWhere(item -> chosen[item].getValue() == 1)
        : super.constrain(instance, model, chosen, search);
  }

  private static void doesNotFit(
      DigraphSubsetSum instance,
      int added,
      List<List<Integer>> tails,
      Model model,
      BoolVar[] chosen) {
    int never = chosen.length;
    IntVar[] rounds = model.intVarArray(chosen.length, 0, never, true);
    model.arithm(rounds[added], "=", 0).post();
    for (int item = 0; item < chosen.length; item++) {
      if (item != added) {
        IntVar trigger = model.intVar(tails.get(item).isEmpty() ? never : 0, never, true);
        IntVar[] before =
            tails.get(item).stream().distinct().map(tail -> rounds[tail]).toArray(IntVar[]::new);
        if (before.length > 0) {
          (instance.variant().isWeak() ? model.max(trigger, before) : model.min(trigger, before))
              .post();
        }
        model.times(chosen[item].not(), trigger.add(1).min(never).intVar(), rounds[item]).post();
      }
    }
    BoolVar[] present =
        Stream.of(rounds)
            .map(round -> model.arithm(round, "<", never).reify())
            .toArray(BoolVar[]::new);
    model.ifThen(
        chosen[added].not(),
        model.scalar(
            present,
            Arrays.stream(instance.items().weights()).mapToInt(Math::toIntExact).toArray(),
            ">",
            (int) instance.capacity()));
  }
}
