package org.packwright.linear.exact;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.packwright.core.Search;

/**
 * Narrows the bounds by inequalities. Floating point only picks the ones that are worth an exact
 * look.
 */
final class Propagator {
  /**
   * Wide ranges can be narrowed by turns without end, so a variable's slight changes are counted.
   */
  private static final int SLIGHT_CHANGES = 4;

  private static final int FAN_OUT = 16;
  private static final int GROUPED_FROM = 4;

  private final Box box;
  private final Ledger ledger;
  private final Search<?> search;
  private final List<Inequality> rows = new ArrayList<>();
  private final Int2ObjectMap<IntArrayList> rowsOf = new Int2ObjectOpenHashMap<>();
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final BitSet queued = new BitSet();
  private Int2IntOpenHashMap slightChanges = new Int2IntOpenHashMap();
  private int seen;
  private int visits;

  Propagator(Box box, Ledger ledger, Search<?> search) {
    this.box = box;
    this.ledger = ledger;
    this.search = search;
    seen = box.time();
  }

  void add(Inequality row) {
    for (int variable : row.variables) {
      rowsOf.computeIfAbsent(variable, first -> new IntArrayList(2)).add(rows.size());
    }
    enqueue(rows.size());
    rows.add(row);
  }

  private void enqueue(int row) {
    if (!queued.get(row)) {
      queued.set(row);
      queue.enqueue(row);
    }
  }

  void undo(int time) {
    box.undo(time);
    seen = Math.min(seen, time);
    queue.clear();
    queued.clear();
  }

  /** Follows up the changes since the last run. Returns a falsehood if the bounds leave no room. */
  Optional<Inequality> run() {
    slightChanges = slightChanges.isEmpty() ? slightChanges : new Int2IntOpenHashMap();
    while (true) {
      for (; seen < box.time(); seen++) {
        rowsOf
            .getOrDefault(box.changedAfter(seen), new IntArrayList(0))
            .forEach((int row) -> enqueue(row));
      }
      if (queue.isEmpty()) {
        return Optional.empty();
      } else if (++visits % 256 == 0) {
        search.checkpoint();
      }
      int row = queue.dequeueInt();
      queued.clear(row);
      Optional<Inequality> falsehood =
          mayNarrow(rows.get(row)) ? narrowBy(Combination.of(rows.get(row))) : Optional.empty();
      if (falsehood.isPresent()) {
        return falsehood;
      }
    }
  }

  private boolean mayNarrow(Inequality row) {
    double slack = row.limit.doubleValue();
    double magnitude = Math.abs(slack);
    double widest = 0;
    for (int at = 0; at < row.size(); at++) {
      double amount = (double) row.amounts[at];
      double term = amount * (double) box.least(row.variables[at], Long.signum(row.amounts[at]));
      slack -= term;
      magnitude += Math.abs(term);
      widest = Math.max(widest, Math.abs(amount) * (double) box.width(row.variables[at]));
    }
    return slack + 0.5 - 1e-15 * (row.size() + 2) * (magnitude + widest) < widest;
  }

  /** Narrows each variable as far as the sum requires when all the others are at their best. */
  Optional<Inequality> narrowBy(Combination sum) {
    Combination.Total total = ledger.total(sum);
    int[] variables = total.variables();
    BigInteger slack = total.limit();
    for (int at = 0; at < variables.length; at++) {
      long least = box.least(variables[at], total.amounts()[at].signum());
      slack = least == 0 ? slack : slack.subtract(Combination.times(total.amounts()[at], least));
    }
    int time = box.time();
    if (slack.signum() < 0) {
      return Optional.of(
          Inequality.falsehood().because(new Inequality.Reason(sum, BigInteger.ONE, time)));
    }
    IntArrayList fixed = new IntArrayList();
    for (int at = 0; at < variables.length; at++) {
      BigInteger amount = box.isFixed(variables[at]) ? BigInteger.ZERO : total.amounts()[at].abs();
      if (amount.compareTo(slack) > 0 && variables[at] != box.spare) {
        fixed.add(at);
      } else if (Combination.times(amount, box.width(variables[at])).compareTo(slack) > 0) {
        narrow(
            variables[at],
            total.amounts()[at].signum(),
            slack.divide(amount).longValueExact(),
            new Inequality.Reason(sum, amount, time));
      }
    }
    if (fixed.size() < GROUPED_FROM) {
      fixed.forEach(
          (int at) ->
              narrow(
                  variables[at],
                  total.amounts()[at].signum(),
                  0,
                  new Inequality.Reason(sum, total.amounts()[at].abs(), time)));
    } else {
      fixAll(
          fixed.intStream().map(at -> variables[at]).toArray(),
          fixed.intStream().mapToLong(at -> total.amounts()[at].signum()).toArray(),
          new Inequality.Reason(sum, slack.add(BigInteger.ONE), time));
    }
    return Optional.empty();
  }

  private void narrow(int variable, int direction, long width, Inequality.Reason reason) {
    if (width < box.width(variable) / 8 * 7
        || width < FAN_OUT
        || slightChanges.addTo(variable, 1) < SLIGHT_CHANGES) {
      long value = box.least(variable, direction) + direction * width;
      box.narrow(
          variable, direction, value, Inequality.bound(variable, direction, value).because(reason));
    }
  }

  /**
   * One inequality holds them all at their best ends, and is taken apart level by level, so that no
   * variable's proof repeats the long sum.
   */
  private void fixAll(int[] variables, long[] directions, Inequality.Reason reason) {
    if (variables.length == 1) {
      narrow(variables[0], (int) directions[0], 0, reason);
      return;
    }
    BigInteger limit = BigInteger.ZERO;
    for (int at = 0; at < variables.length; at++) {
      limit =
          limit.add(
              BigInteger.valueOf(directions[at] * box.least(variables[at], (int) directions[at])));
    }
    Inequality.Reason byGroup =
        new Inequality.Reason(
            Combination.of(new Inequality(variables, directions, limit).because(reason)),
            BigInteger.ONE,
            reason.time());
    int share = (variables.length + FAN_OUT - 1) / FAN_OUT;
    for (int from = 0; from < variables.length; from += share) {
      int to = Math.min(variables.length, from + share);
      fixAll(
          Arrays.copyOfRange(variables, from, to),
          Arrays.copyOfRange(directions, from, to),
          byGroup);
    }
  }
}
