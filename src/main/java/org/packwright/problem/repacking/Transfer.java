package org.packwright.problem.repacking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.packwright.core.Internal;

/** A move between bins that are known by what they hold, not by number. */
@Internal
public record Transfer(long size, Bin from, Bin to) {
  /**
   * The transfers as moves on numbered bins. Of bins that are alike, the first is taken, so spare
   * ones come last.
   */
  public static List<Move> numbered(Bins units, List<Bin> start, List<Transfer> transfers) {
    List<Bin> bins = new ArrayList<>(start);
    List<Move> moves = new ArrayList<>();
    for (Transfer transfer : transfers) {
      int from = bins.indexOf(transfer.from);
      int to =
          IntStream.range(0, bins.size())
              .filter(bin -> bin != from && bins.get(bin).equals(transfer.to))
              .findFirst()
              .orElseThrow();
      bins.set(from, transfer.from.without(transfer.size));
      bins.set(to, transfer.to.with(transfer.size));
      moves.add(units.move(transfer.size, from, to));
    }
    return moves;
  }
}
