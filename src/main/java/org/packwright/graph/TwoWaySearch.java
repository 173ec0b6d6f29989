package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.packwright.core.Search;

/**
 * Breadth-first search from both ends of a graph whose steps cost alike and can be undone. A step
 * then stays within neighbouring layers, so only three layers of states are kept (frontier search),
 * and of the older ones eight bytes a state to retrace the way.
 */
public final class TwoWaySearch {
  private static final int TRAIL_BYTES = 2 * Integer.BYTES;

  private final BestFirst.Space space;
  private final Search<?> search;
  private final int width;
  private long statesSeen = 2;

  public TwoWaySearch(BestFirst.Space space, Search<?> search) {
    this.space = space;
    this.search = search;
    width = space.start().length;
  }

  /**
   * The states of a shortest way, both ends included; empty if there is none.
   *
   * @param bounds is told each new lower bound on the number of steps
   */
  public Optional<List<long[]>> run(long[] goal, IntConsumer bounds) {
    if (Arrays.equals(space.start(), goal)) {
      return Optional.of(List.of(goal));
    }
    Side forward = new Side(space.start());
    Side backward = new Side(goal);
    for (int steps = 1; forward.layer.size() > 0 && backward.layer.size() > 0; steps++) {
      bounds.accept(steps);
      Side growing = forward.layer.size() <= backward.layer.size() ? forward : backward;
      growing.advance(growing == forward ? backward : forward);
      long[] state = new long[width];
      for (int number = 0; number < growing.layer.size(); number++) {
        growing.layer.read(number, state);
        if ((growing == forward ? backward : forward).layer.find(state) >= 0) {
          List<long[]> way = forward.wayTo(state);
          List<long[]> rest = backward.wayTo(state);
          Collections.reverse(rest);
          way.addAll(rest.subList(1, rest.size()));
          return Optional.of(way);
        }
      }
    }
    return Optional.empty();
  }

  private final class Side {
    private final long[] origin;
    // For each layer and state, its parent's number and which of that one's successors it is.
    private final List<int[]> trails = new ArrayList<>();
    private StateTable before = new StateTable(width, 0, search);
    private StateTable layer = new StateTable(width, 0, search);
    private int successor;

    Side(long[] origin) {
      this.origin = origin;
      layer.add(origin);
    }

    long kept() {
      return (long) before.size() + layer.size();
    }

    void advance(Side other) {
      StateTable next = new StateTable(width, TRAIL_BYTES, search);
      IntArrayList trail = new IntArrayList();
      long[] state = new long[width];
      for (int number = 0; number < layer.size(); number++) {
        if (number % 256 == 0) {
          search.checkpoint();
          search.reserve(
              (TRAIL_BYTES * (statesSeen + next.size()))
                  + (16L * (width + 1) * (kept() + other.kept() + next.size())));
        }
        int parent = number;
        layer.read(number, state);
        successor = 0;
        space.expand(
            state,
            (reached, cost, label) -> {
              if (before.find(reached) < 0
                  && layer.find(reached) < 0
                  && next.add(reached) == trail.size() / 2) {
                trail.add(parent);
                trail.add(successor);
              }
              successor++;
            });
      }
      statesSeen += next.size();
      trails.add(trail.toIntArray());
      before = layer;
      layer = next;
    }

    List<long[]> wayTo(long[] end) {
      int[] choices = new int[trails.size()];
      for (int depth = trails.size() - 1, number = layer.find(end); depth >= 0; depth--) {
        choices[depth] = trails.get(depth)[(2 * number) + 1];
        number = trails.get(depth)[2 * number];
      }
      List<long[]> way = new ArrayList<>(List.of(origin));
      for (int choice : choices) {
        List<long[]> successors = new ArrayList<>();
        space.expand(
            way.get(way.size() - 1).clone(),
            (reached, cost, label) -> successors.add(reached.clone()));
        way.add(successors.get(choice));
      }
      return way;
    }
  }
}
