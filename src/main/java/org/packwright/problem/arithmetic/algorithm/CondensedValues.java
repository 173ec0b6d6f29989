package org.packwright.problem.arithmetic.algorithm;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.Search;
import org.packwright.problem.arithmetic.Arithmetic;
import org.packwright.problem.arithmetic.Computation;
import org.packwright.problem.arithmetic.Operation;

/**
 * Running values in rising order, of which only the least is kept among those that share their
 * leading bits. Each operation is monotone in the running value, so a place is a few merges.
 */
public final class CondensedValues {
  static final int MAX_BITS = 40;

  /** A step and those before it. Skipped places have no link, so that skipping costs no memory. */
  private static final class Link {
    final Computation.Fold step;
    final int place;
    final @Nullable Link before;

    Link(Computation.Fold step, int place, @Nullable Link before) {
      this.step = step;
      this.place = place;
      this.before = before;
    }
  }

  /** A value; its cell is its length and leading bits, and rises with it. */
  private record Reached(BigInteger value, long cell, Link link) {}

  private final Arithmetic instance;
  private final int bits;
  private final Search<?> search;
  private final List<BigInteger> results;
  private List<Reached> layer = List.of();
  private long links;

  CondensedValues(Arithmetic instance, int bits, Search<?> search) {
    this.instance = instance;
    this.bits = bits;
    this.search = search;
    IntStream.range(0, instance.size()).forEach(this::advance);
    results = layer.stream().map(Reached::value).toList();
  }

  /** The computation of the largest result that is at most the bound. */
  public Optional<Computation> atMost(BigInteger bound) {
    int at = Collections.binarySearch(results, bound);
    int below = at >= 0 ? at : -at - 2;
    return below < 0 ? Optional.empty() : Optional.of(computation(layer.get(below).link()));
  }

  private void advance(int place) {
    List<Reached> next = instance.operations().contains(Operation.SKIP) ? layer : List.of();
    for (int index : Folding.choices(instance, place, used -> false).toArray()) {
      BigInteger number = instance.numbers().get(index);
      if ((place == 0 || instance.freeStart()) && number.compareTo(instance.bound()) <= 0) {
        Link start =
            new Link(new Computation.Fold(Optional.empty(), index, BigInteger.ONE), place, null);
        next = merge(next, 1, unused -> Optional.of(number), unused -> start);
      }
      for (Operation operation : instance.operations()) {
        Computation.Fold step = new Computation.Fold(Optional.of(operation), index, BigInteger.ONE);
        if (operation != Operation.SKIP) {
          next =
              merge(
                  next,
                  layer.size(),
                  from -> Folding.next(instance, operation, layer.get(from).value(), number),
                  from -> new Link(step, place, layer.get(from).link()));
        }
      }
    }
    layer = next;
  }

  /** Merges in a rising run of values, which ends at the first that passes the bound. */
  private List<Reached> merge(
      List<Reached> known,
      int count,
      IntFunction<Optional<BigInteger>> values,
      IntFunction<Link> linkOf) {
    List<Reached> merged = new ArrayList<>(known.size() + count);
    int at = 0;
    long lastCell = -1;
    for (int i = 0; i < count; i++) {
      if (i % 4096 == 0) {
        search.checkpoint();
        search.reserve(
            24 * links
                + (long) (layer.size() + known.size() + merged.size())
                    * (100 + instance.bound().bitLength() / Byte.SIZE));
      }
      Optional<BigInteger> value = values.apply(i);
      if (value.isEmpty()) {
        break;
      }
      long cell = cell(value.get());
      if (cell == lastCell) {
        continue;
      }
      lastCell = cell;
      while (at < known.size() && known.get(at).cell() < cell) {
        merged.add(known.get(at++));
      }
      boolean shared = at < known.size() && known.get(at).cell() == cell;
      if (!shared || value.get().compareTo(known.get(at).value()) < 0) {
        merged.add(new Reached(value.get(), cell, linkOf.apply(i)));
        at += shared ? 1 : 0;
        links++;
      }
    }
    merged.addAll(known.subList(at, known.size()));
    return merged;
  }

  private long cell(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - bits);
    return ((long) dropped << MAX_BITS) | value.shiftRight(dropped).longValue();
  }

  private Computation computation(Link last) {
    Deque<Computation.Fold> steps = new ArrayDeque<>();
    Link link = last;
    for (int place = instance.size() - 1; link != null; place--) {
      if (link.place == place) {
        steps.push(link.step);
        link = link.before;
      } else {
        int index = Folding.choices(instance, place, used -> false).findFirst().orElseThrow();
        steps.push(new Computation.Fold(Optional.of(Operation.SKIP), index, BigInteger.ONE));
      }
    }
    return new Computation(List.copyOf(steps));
  }
}
