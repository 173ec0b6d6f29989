package org.packwright.problem.connected.algorithm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Deletions, merges and fixings on a {@link Subgraph}, gathered so that the graph is built anew
 * only once.
 */
final class SubgraphEdit {
  final long[] values;
  final long[] weights;
  final boolean[] required;
  final Subgraph.Group[] groups;

  private final Subgraph before;
  private final int[] mergedInto;
  private final boolean[] deleted;
  private final BitSet cutArcs = new BitSet();
  private int changedVertices;
  private boolean contradicts;

  SubgraphEdit(Subgraph before) {
    this.before = before;
    values = before.values.clone();
    weights = before.weights.clone();
    required = before.required.clone();
    groups = before.groups.clone();
    mergedInto = new int[before.size()];
    Arrays.setAll(mergedInto, vertex -> vertex);
    deleted = new boolean[before.size()];
  }

  int changedVertices() {
    return changedVertices;
  }

  /** Whether it has been neither deleted nor merged into another. */
  boolean has(int vertex) {
    return !deleted[vertex] && mergedInto[vertex] == vertex;
  }

  void delete(int vertex) {
    contradicts |= required[vertex];
    changedVertices += deleted[vertex] ? 0 : 1;
    deleted[vertex] = true;
  }

  void require(int vertex) {
    contradicts |= deleted[vertex];
    changedVertices += required[vertex] ? 0 : 1;
    required[vertex] = true;
  }

  /** Deletes an edge, given by both of its arcs. */
  void cut(int arc, int opposite) {
    cutArcs.set(arc);
    cutArcs.set(opposite);
  }

  private int find(int vertex) {
    while (mergedInto[vertex] != vertex) {
      mergedInto[vertex] = mergedInto[mergedInto[vertex]];
      vertex = mergedInto[vertex];
    }
    return vertex;
  }

  void merge(int vertex, int into) {
    int gone = find(vertex);
    int kept = find(into);
    if (gone != kept) {
      mergedInto[gone] = kept;
      values[kept] += values[gone];
      weights[kept] += weights[gone];
      required[kept] |= required[gone];
      groups[kept] = new Subgraph.Group(-1, groups[kept], groups[gone]);
      changedVertices++;
    }
  }

  /** Empty if a required vertex was deleted, or none is left. */
  Optional<Subgraph> apply() {
    if (changedVertices == 0 && cutArcs.isEmpty()) {
      return Optional.of(before).filter(same -> same.size() > 0);
    }
    int[] kept = new int[before.size()];
    int[] places = new int[before.size()];
    int size = 0;
    for (int vertex = 0; vertex < places.length; vertex++) {
      places[vertex] = has(vertex) ? size : -1;
      kept[size] = vertex;
      size += has(vertex) ? 1 : 0;
    }
    if (contradicts || size == 0) {
      return Optional.empty();
    }
    for (int vertex = 0; vertex < places.length; vertex++) {
      places[vertex] = places[find(vertex)];
    }
    Subgraph.Group[] newGroups = new Subgraph.Group[size];
    long[] newValues = new long[size];
    long[] newWeights = new long[size];
    boolean[] newRequired = new boolean[size];
    for (int place = 0; place < size; place++) {
      newGroups[place] = groups[kept[place]];
      newValues[place] = values[kept[place]];
      newWeights[place] = weights[kept[place]];
      newRequired[place] = required[kept[place]];
    }
    return Optional.of(
        new Subgraph(
            before.graph.contracted(places, size, cutArcs),
            newValues,
            newWeights,
            newRequired,
            newGroups,
            before.capacity));
  }
}
