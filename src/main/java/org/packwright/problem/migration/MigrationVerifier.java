package org.packwright.problem.migration;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Internal;
import org.packwright.core.Verification;
import org.packwright.problem.bins.BinVerifier;
import org.packwright.problem.bins.Inventory;
import org.packwright.problem.items.ItemId;

/** The definition of a migration: the bins as a plan changes them. */
@Internal
public final class MigrationVerifier {
  private final Migration instance;
  private final Inventory inventory;
  private final int[] places;
  private final List<BinVerifier> bins;
  private BigDecimal cost = BigDecimal.ZERO;

  /** With the items in these bins, which it keeps up to date. */
  public MigrationVerifier(Migration instance, int[] places) {
    this.instance = instance;
    this.places = places;
    inventory = instance.inventory();
    bins =
        IntStream.range(0, inventory.binCount())
            .mapToObj(bin -> new BinVerifier(inventory, bin))
            .toList();
    IntStream.range(0, places.length)
        .filter(item -> places[item] != Migration.NOWHERE)
        .forEach(item -> bins.get(places[item]).add(item, 1));
  }

  static Verification verify(Migration instance, MigrationPlan plan) {
    MigrationVerifier state = new MigrationVerifier(instance, instance.sources());
    for (int at = 0; at < plan.moves().size(); at++) {
      Optional<String> violation = state.apply(plan.moves().get(at));
      if (violation.isPresent()) {
        return Verification.refuse(List.of("move " + (at + 1) + ": " + violation.get()));
      }
    }
    List<String> unmet = state.unmet();
    return unmet.isEmpty() ? Verification.accept(state.cost) : Verification.refuse(unmet);
  }

  BinVerifier bin(int bin) {
    return bins.get(bin);
  }

  int place(int item) {
    return places[item];
  }

  /** Makes the move, as far as it names things that are there, and says what is wrong with it. */
  public Optional<String> apply(Relocation move) {
    OptionalInt found = inventory.findItem(move.item());
    if (found.isEmpty()) {
      return Optional.of("no item has the id " + move.item());
    }
    Optional<ItemId> unknown =
        Stream.concat(move.from().stream(), Stream.of(move.to()))
            .filter(bin -> inventory.findBin(bin).isEmpty())
            .findFirst();
    if (unknown.isPresent()) {
      return Optional.of("no bin has the id " + unknown.get());
    }
    int item = found.getAsInt();
    int from =
        move.from().map(bin -> inventory.findBin(bin).orElseThrow()).orElse(Migration.NOWHERE);
    int to = inventory.findBin(move.to()).orElseThrow();
    if (from != places[item]) {
      return Optional.of(
          whereabouts(item)
              + move.from()
                  .map(bin -> ", not in bin " + bin)
                  .orElse(", and the move has no \"from\""));
    } else if (from == to) {
      return Optional.of(whereabouts(item) + " already");
    }
    if (from != Migration.NOWHERE) {
      bins.get(from).remove(item);
    }
    bins.get(to).add(item, 1);
    places[item] = to;
    cost = cost.add(instance.cost(item));
    return (instance.isDrained(to)
            ? Optional.of("is drained, and takes no item")
            : bins.get(to).breach().map(breach -> "then " + breach))
        .map(breach -> "item " + move.item() + " goes to bin " + move.to() + ", which " + breach);
  }

  private String whereabouts(int item) {
    return "item "
        + inventory.itemId(item)
        + " is in "
        + (places[item] == Migration.NOWHERE ? "no bin" : "bin " + inventory.binId(places[item]));
  }

  /** What keeps this from being the end of a plan. */
  public List<String> unmet() {
    List<String> unmet = new ArrayList<>();
    for (int item = 0; item < places.length; item++) {
      OptionalInt target = instance.target(item);
      if (places[item] == Migration.NOWHERE) {
        unmet.add("at the end, " + whereabouts(item));
      } else if (instance.isDrained(places[item])) {
        unmet.add("at the end, " + whereabouts(item) + ", which is to be drained");
      } else if (target.orElse(places[item]) != places[item]) {
        unmet.add(
            "at the end, "
                + whereabouts(item)
                + ", and its target is bin "
                + inventory.binId(target.getAsInt()));
      }
    }
    for (int bin = 0; bin < bins.size(); bin++) {
      ItemId id = inventory.binId(bin);
      bins.get(bin).breach().ifPresent(breach -> unmet.add("at the end, bin " + id + " " + breach));
    }
    return unmet;
  }
}
