package org.packwright.problem.repacking.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.packwright.problem.repacking.Bins;
import org.packwright.problem.repacking.Move;

/** A long list of moves, in primitive arrays. */
public final class MoveLog {
  private final LongArrayList sizes = new LongArrayList();
  private final IntArrayList ends = new IntArrayList();

  public void add(long size, int from, int to) {
    sizes.add(size);
    ends.add(from);
    ends.add(to);
  }

  int length() {
    return sizes.size();
  }

  long size(int move) {
    return sizes.getLong(move);
  }

  int from(int move) {
    return ends.getInt(2 * move);
  }

  int to(int move) {
    return ends.getInt(2 * move + 1);
  }

  /** Adds the moves that undo another log's, on renumbered bins. */
  MoveLog addReversed(MoveLog other, IntUnaryOperator renumber) {
    for (int move = other.length() - 1; move >= 0; move--) {
      add(
          other.size(move),
          renumber.applyAsInt(other.to(move)),
          renumber.applyAsInt(other.from(move)));
    }
    return this;
  }

  public List<Move> stated(Bins units) {
    return IntStream.range(0, length())
        .mapToObj(move -> units.move(size(move), from(move), to(move)))
        .toList();
  }
}
