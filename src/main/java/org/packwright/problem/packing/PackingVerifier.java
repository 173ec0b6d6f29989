package org.packwright.problem.packing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.packwright.core.Verification;
import org.packwright.problem.bins.BinVerifier;
import org.packwright.problem.bins.Inventory;

/** The definitions of bin packing and of the multiple knapsack. */
final class PackingVerifier {
  private final PackingInstance instance;
  private final Inventory inventory;
  private final List<String> violations = new ArrayList<>();
  private final BigInteger[] used;
  private final BigInteger[] placed;

  PackingVerifier(PackingInstance instance, Packing packing) {
    this.instance = instance;
    inventory = instance.inventory();
    used = zeros(inventory.binCount());
    placed = zeros(inventory.itemCount());
    for (int at = 0; at < packing.bins().size(); at++) {
      check("entry " + (at + 1) + ": ", packing.bins().get(at));
    }
    checkCounts();
  }

  private static BigInteger[] zeros(int length) {
    return Collections.nCopies(length, BigInteger.ZERO).toArray(BigInteger[]::new);
  }

  private void check(String place, Packing.Entry entry) {
    BigInteger times = BigInteger.valueOf(entry.count());
    for (int at = 0; at < entry.items().size(); at++) {
      OptionalInt item = inventory.findItem(entry.items().get(at));
      if (item.isEmpty()) {
        violations.add(place + "no item has the id " + entry.items().get(at));
      } else {
        placed[item.getAsInt()] =
            placed[item.getAsInt()].add(times.multiply(BigInteger.valueOf(entry.counts().get(at))));
      }
    }
    OptionalInt bin = inventory.findBin(entry.bin());
    if (bin.isEmpty()) {
      violations.add(place + "no bin has the id " + entry.bin());
      return;
    }
    used[bin.getAsInt()] = used[bin.getAsInt()].add(times);
    contents(inventory, bin.getAsInt(), entry)
        .breach()
        .ifPresent(breach -> violations.add(place + "bin " + entry.bin() + " " + breach));
  }

  /** Unknown ids are left out. */
  static BinVerifier contents(Inventory inventory, int bin, Packing.Entry entry) {
    BinVerifier contents = new BinVerifier(inventory, bin);
    for (int at = 0; at < entry.items().size(); at++) {
      long copies = entry.counts().get(at);
      if (copies > 0) {
        inventory.findItem(entry.items().get(at)).ifPresent(item -> contents.add(item, copies));
      }
    }
    return contents;
  }

  private void checkCounts() {
    for (int bin = 0; bin < used.length; bin++) {
      OptionalLong supply = inventory.supply(bin);
      if (supply.isPresent() && used[bin].compareTo(BigInteger.valueOf(supply.getAsLong())) > 0) {
        violations.add(
            "bin "
                + inventory.binId(bin)
                + " is used "
                + times(used[bin])
                + ", and its count is "
                + supply.getAsLong());
      }
    }
    for (int item = 0; item < placed.length; item++) {
      int order = placed[item].compareTo(BigInteger.valueOf(inventory.copies(item)));
      if (order > 0 || (order < 0 && instance.placesAll())) {
        violations.add(
            "item "
                + inventory.itemId(item)
                + " is placed "
                + times(placed[item])
                + ", and its count is "
                + inventory.copies(item));
      }
    }
  }

  private static String times(BigInteger count) {
    return count.equals(BigInteger.ONE) ? "once" : count + " times";
  }

  /** The copies of an item that a valid packing places. */
  long placed(int item) {
    return placed[item].longValueExact();
  }

  Verification verdict() {
    if (!violations.isEmpty()) {
      return Verification.refuse(violations);
    }
    BigInteger[] priced = instance.placesAll() ? used : placed;
    return Verification.accept(
        IntStream.range(0, priced.length)
            .mapToObj(at -> instance.prices().statedOf(at).multiply(new BigDecimal(priced[at])))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
  }
}
