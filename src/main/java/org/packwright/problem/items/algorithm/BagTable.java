package org.packwright.problem.items.algorithm;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.jspecify.annotations.Nullable;

/** The states of a bag, each with the node of its partial solutions. */
public final class BagTable {
  /** Most tables are so small that a scan beats a hash. */
  private static final int SCANNED = 12;

  private final Choices choices;
  private final LongArrayList states = new LongArrayList(4);
  private final IntArrayList nodes = new IntArrayList(4);
  private @Nullable Long2IntOpenHashMap places;

  BagTable(Choices choices) {
    this.choices = choices;
  }

  int size() {
    return states.size();
  }

  long stateAt(int place) {
    return states.getLong(place);
  }

  int nodeAt(int place) {
    return nodes.getInt(place);
  }

  long bytes() {
    return 150 + 50L * size();
  }

  public int get(long state) {
    int place = find(state);
    return place < 0 ? Choices.NONE : nodes.getInt(place);
  }

  /** Adds a state that no other rule of this step can give. */
  public void put(long state, int node) {
    if (node != Choices.NONE) {
      if (places != null) {
        places.put(state, size());
      }
      states.add(state);
      nodes.add(node);
    }
  }

  public void add(long state, int node) {
    addPairs(state, node, Choices.START);
  }

  public void addPairs(long state, int some, int others) {
    int place = find(state);
    if (place < 0) {
      put(state, choices.pairs(some, others));
    } else {
      nodes.set(place, choices.orPairs(nodes.getInt(place), some, others));
    }
  }

  private int find(long state) {
    if (size() <= SCANNED) {
      return states.indexOf(state);
    }
    if (places == null) {
      places = new Long2IntOpenHashMap(2 * size());
      for (int place = 0; place < size(); place++) {
        places.put(stateAt(place), place);
      }
    }
    return places.getOrDefault(state, -1);
  }
}
