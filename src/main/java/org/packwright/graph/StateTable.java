package org.packwright.graph;

import java.util.Arrays;
import org.packwright.core.Search;

/** A set of states, each a fixed number of longs, numbered in the order of their arrival. */
public final class StateTable {
  private static final int MAX_STATES = 1 << 29;
  private static final int WORDS_BETWEEN_CHECKPOINTS = 1 << 17;

  private final int width;
  private final Search<?> search;
  private final long otherBytesPerState;
  private long[] words;
  // A state's number plus one, or 0 where the slot is free.
  private int[] slots = new int[32];
  private int size;
  private int wordsHashed;

  /** The caller's own memory for each state counts against the search's limit too. */
  public StateTable(int width, long otherBytesPerState, Search<?> search) {
    this.width = width;
    this.otherBytesPerState = otherBytesPerState;
    this.search = search;
    words = new long[16 * width];
  }

  public int size() {
    return size;
  }

  public void read(int state, long[] into) {
    System.arraycopy(words, state * width, into, 0, width);
  }

  /** The state's number, or −1. */
  public int find(long[] state) {
    return slots[slotOf(state, 0)] - 1;
  }

  /** The state's number. It is new if the size grew. */
  public int add(long[] state) {
    int slot = slotOf(state, 0);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    if (2 * size == slots.length) {
      grow();
      slot = slotOf(state, 0);
    }
    System.arraycopy(state, 0, words, size * width, width);
    slots[slot] = ++size;
    return size - 1;
  }

  private int slotOf(long[] source, int from) {
    // By words, since one state of 100,000 items has as many successors, each of them long.
    wordsHashed += width + 1;
    if (wordsHashed > WORDS_BETWEEN_CHECKPOINTS) {
      wordsHashed = 0;
      search.checkpoint();
    }
    long hash = 0;
    for (int i = from; i < from + width; i++) {
      hash = (hash ^ source[i]) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    int mask = slots.length - 1;
    int slot = (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 33) & mask;
    while (slots[slot] > 0
        && !Arrays.equals(
            words, (slots[slot] - 1) * width, slots[slot] * width, source, from, from + width)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    long capacity = 2L * size;
    boolean addressable = capacity <= MAX_STATES && capacity * width < Integer.MAX_VALUE - 8;
    search.reserve(
        addressable
            ? capacity * ((long) Long.BYTES * width + 2 * Integer.BYTES + otherBytesPerState)
            : Long.MAX_VALUE);
    words = Arrays.copyOf(words, (int) capacity * width);
    slots = new int[2 * (int) capacity];
    for (int state = 0; state < size; state++) {
      slots[slotOf(words, state * width)] = state + 1;
    }
  }
}
