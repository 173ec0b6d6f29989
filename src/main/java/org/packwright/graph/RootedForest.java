package org.packwright.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** An undirected forest hung from the lowest vertex of each tree. */
public final class RootedForest {
  private final Adjacency edges;
  private final List<IntArrayList> trees;
  private final int[] parents;
  private final int[] sizes;
  private final int[] heavyChildren;

  /** Takes a forest with each edge in both directions. */
  public RootedForest(Adjacency edges) {
    this.edges = edges;
    trees = edges.components();
    parents = new int[edges.size()];
    sizes = new int[edges.size()];
    heavyChildren = new int[edges.size()];
    Arrays.fill(parents, -1);
    Arrays.fill(heavyChildren, -1);
    for (IntArrayList tree : trees) {
      for (int i = 0; i < tree.size(); i++) {
        int vertex = tree.getInt(i);
        for (int arc = edges.start(vertex); arc < edges.end(vertex); arc++) {
          if (edges.target(arc) != parents[vertex]) {
            parents[edges.target(arc)] = vertex;
          }
        }
      }
      for (int i = tree.size() - 1; i >= 0; i--) {
        addToParent(tree.getInt(i));
      }
    }
  }

  private void addToParent(int vertex) {
    sizes[vertex]++;
    int parent = parents[vertex];
    if (parent >= 0) {
      sizes[parent] += sizes[vertex];
      if (heavyChildren[parent] < 0 || sizes[vertex] > sizes[heavyChildren[parent]]) {
        heavyChildren[parent] = vertex;
      }
    }
  }

  public int[] roots() {
    return trees.stream().mapToInt(tree -> tree.getInt(0)).toArray();
  }

  /** The vertex's parent; −1 for a root. */
  public int parent(int vertex) {
    return parents[vertex];
  }

  /** All vertices, each after its children. */
  public int[] bottomUp() {
    return IntArrays.reverse(trees.stream().flatMapToInt(IntArrayList::intStream).toArray());
  }

  public int[] children(int vertex) {
    return edges.neighbours(vertex).filter(other -> other != parents[vertex]).toArray();
  }

  /**
   * The children but the one with the largest subtree. Each of their subtrees is under half of the
   * vertex's.
   */
  public int[] lightChildren(int vertex) {
    return edges
        .neighbours(vertex)
        .filter(other -> other != parents[vertex] && other != heavyChildren[vertex])
        .toArray();
  }

  /** The path down from the vertex, always into the largest subtree. */
  public IntArrayList heavyPath(int top) {
    IntArrayList path = new IntArrayList();
    for (int vertex = top; vertex >= 0; vertex = heavyChildren[vertex]) {
      path.add(vertex);
    }
    return path;
  }

  /**
   * The vertex of the largest tree whose removal leaves no piece of more than half of that tree.
   */
  public int centroid() {
    int root =
        trees.stream().max(Comparator.comparingInt(IntArrayList::size)).orElseThrow().getInt(0);
    int vertex = root;
    while (heavyChildren[vertex] >= 0 && 2 * sizes[heavyChildren[vertex]] > sizes[root]) {
      vertex = heavyChildren[vertex];
    }
    return vertex;
  }
}
