package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A directed graph on the vertices 0 to n − 1 in two flat arrays, without loops or repeated arcs.
 */
public final class Adjacency {
  private final int[] starts;
  private final int[] targets;

  private Adjacency(int[] starts, int[] targets) {
    this.starts = starts;
    this.targets = targets;
  }

  /** The graph of the arcs {@code from(i)} → {@code to(i)}, for i below {@code arcCount}. */
  public static Adjacency of(
      int vertexCount, int arcCount, IntUnaryOperator from, IntUnaryOperator to) {
    int[] ends = new int[vertexCount + 1];
    for (int arc = 0; arc < arcCount; arc++) {
      ends[from.applyAsInt(arc) + 1]++;
    }
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      ends[vertex + 1] += ends[vertex];
    }
    int[] targets = new int[arcCount];
    for (int arc = 0; arc < arcCount; arc++) {
      targets[ends[from.applyAsInt(arc)]++] = to.applyAsInt(arc);
    }
    int[] starts = new int[vertexCount + 1];
    int[] lastSeenFrom = new int[vertexCount];
    Arrays.fill(lastSeenFrom, -1);
    int kept = 0;
    for (int vertex = 0, arc = 0; vertex < vertexCount; vertex++) {
      lastSeenFrom[vertex] = vertex;
      for (; arc < ends[vertex]; arc++) {
        if (lastSeenFrom[targets[arc]] != vertex) {
          lastSeenFrom[targets[arc]] = vertex;
          targets[kept++] = targets[arc];
        }
      }
      starts[vertex + 1] = kept;
    }
    return new Adjacency(starts, Arrays.copyOf(targets, kept));
  }

  /** One number for the edge between two vertices, whichever comes first. */
  public static long edgeKey(int a, int b) {
    return ((long) Math.min(a, b) << Integer.SIZE) | Math.max(a, b);
  }

  public int size() {
    return starts.length - 1;
  }

  public int arcCount() {
    return targets.length;
  }

  /** The first arc out of the vertex; its arcs run up to {@link #end}. */
  public int start(int vertex) {
    return starts[vertex];
  }

  public int end(int vertex) {
    return starts[vertex + 1];
  }

  public int degree(int vertex) {
    return end(vertex) - start(vertex);
  }

  public int target(int arc) {
    return targets[arc];
  }

  public IntStream neighbours(int vertex) {
    return Arrays.stream(targets, start(vertex), end(vertex));
  }

  /** The vertex that each arc leaves. */
  public int[] sources() {
    int[] sources = new int[arcCount()];
    for (int vertex = 0; vertex < size(); vertex++) {
      Arrays.fill(sources, start(vertex), end(vertex), vertex);
    }
    return sources;
  }

  /**
   * The graph with each arc turned round. A vertex's new arcs are in the order of their old
   * sources.
   */
  public Adjacency reversed() {
    int[] sources = sources();
    return of(size(), arcCount(), arc -> targets[arc], arc -> sources[arc]);
  }

  /** For a graph with each arc in both directions: each arc's other direction. */
  public int[] opposites() {
    int[] sources = sources();
    // As many arcs enter a vertex as leave it, so the same ranges serve.
    int[] filled = Arrays.copyOf(starts, size());
    int[] enteringArcs = new int[arcCount()];
    for (int arc = 0; arc < arcCount(); arc++) {
      enteringArcs[filled[targets[arc]]++] = arc;
    }
    int[] opposites = new int[arcCount()];
    int[] arcFrom = new int[size()];
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int at = start(vertex); at < end(vertex); at++) {
        arcFrom[sources[enteringArcs[at]]] = enteringArcs[at];
      }
      for (int arc = start(vertex); arc < end(vertex); arc++) {
        opposites[arc] = arcFrom[targets[arc]];
      }
    }
    return opposites;
  }

  /** The graph with each arc in both directions. */
  public Adjacency undirected() {
    int[] sources = sources();
    return of(
        size(),
        2 * arcCount(),
        arc -> arc % 2 == 0 ? sources[arc / 2] : targets[arc / 2],
        arc -> arc % 2 == 0 ? targets[arc / 2] : sources[arc / 2]);
  }

  /** The subgraph on these vertices, numbered in the order given. */
  public Adjacency induced(int[] vertices) {
    int[] placePlusOne = new int[size()];
    for (int i = 0; i < vertices.length; i++) {
      placePlusOne[vertices[i]] = i + 1;
    }
    int[] newStarts = new int[vertices.length + 1];
    IntArrayList newTargets = new IntArrayList();
    for (int i = 0; i < vertices.length; i++) {
      for (int arc = start(vertices[i]); arc < end(vertices[i]); arc++) {
        if (placePlusOne[targets[arc]] > 0) {
          newTargets.add(placePlusOne[targets[arc]] - 1);
        }
      }
      newStarts[i + 1] = newTargets.size();
    }
    return new Adjacency(newStarts, newTargets.toIntArray());
  }

  /**
   * For a graph with each arc in both directions: the graph on new numbers for its vertices, with
   * each one's neighbours in ascending order.
   *
   * @param places a vertex's new number, which others may share, or −1 to leave it out
   */
  public Adjacency contracted(int[] places, int newSize, BitSet withoutArcs) {
    int[] ends = new int[2 * arcCount()];
    int count = 0;
    for (int vertex = 0; vertex < size(); vertex++) {
      for (int arc = start(vertex); places[vertex] >= 0 && arc < end(vertex); arc++) {
        int other = places[targets[arc]];
        if (other >= 0 && other != places[vertex] && !withoutArcs.get(arc)) {
          ends[count++] = places[vertex];
          ends[count++] = other;
        }
      }
    }
    Adjacency unsorted = of(newSize, count / 2, arc -> ends[2 * arc], arc -> ends[2 * arc + 1]);
    int[] filled = unsorted.starts.clone();
    int[] sorted = new int[unsorted.arcCount()];
    for (int vertex = 0; vertex < newSize; vertex++) {
      for (int arc = unsorted.start(vertex); arc < unsorted.end(vertex); arc++) {
        sorted[filled[unsorted.targets[arc]]++] = vertex;
      }
    }
    return new Adjacency(unsorted.starts, sorted);
  }

  /** For a graph whose neighbours are in ascending order. */
  public boolean hasSortedArc(int from, int to) {
    return Arrays.binarySearch(targets, start(from), end(from), to) >= 0;
  }

  /** The vertex and all that it reaches. */
  public BitSet reach(int vertex) {
    BitSet reached = new BitSet();
    spread(vertex, reached);
    return reached;
  }

  /**
   * Marks what the vertex reaches without crossing marked ones, and lists it in breadth-first
   * order.
   */
  public IntArrayList spread(int vertex, BitSet marked) {
    IntArrayList found = new IntArrayList();
    if (!marked.get(vertex)) {
      marked.set(vertex);
      found.add(vertex);
    }
    for (int next = 0; next < found.size(); next++) {
      for (int arc = start(found.getInt(next)); arc < end(found.getInt(next)); arc++) {
        if (!marked.get(targets[arc])) {
          marked.set(targets[arc]);
          found.add(targets[arc]);
        }
      }
    }
    return found;
  }

  /** The vertices that reach no cycle, each after all that it points to. */
  public int[] sinksFirst() {
    Adjacency reversed = reversed();
    int[] waiting = new int[size()];
    IntArrayList order = new IntArrayList(size());
    for (int vertex = 0; vertex < size(); vertex++) {
      waiting[vertex] = degree(vertex);
      if (waiting[vertex] == 0) {
        order.add(vertex);
      }
    }
    for (int next = 0; next < order.size(); next++) {
      for (int arc = reversed.start(order.getInt(next));
          arc < reversed.end(order.getInt(next));
          arc++) {
        if (--waiting[reversed.target(arc)] == 0) {
          order.add(reversed.target(arc));
        }
      }
    }
    return order.toIntArray();
  }

  /** For a graph with each arc in both directions: its components, each in breadth-first order. */
  public List<IntArrayList> components() {
    BitSet seen = new BitSet(size());
    List<IntArrayList> components = new ArrayList<>();
    for (int vertex = 0; vertex < size(); vertex = seen.nextClearBit(vertex)) {
      components.add(spread(vertex, seen));
    }
    return components;
  }

  /** Whether the graph has no cycle once the directions are ignored. */
  public boolean isForest() {
    Adjacency both = undirected();
    return both.arcCount() / 2 == size() - both.components().size();
  }
}
