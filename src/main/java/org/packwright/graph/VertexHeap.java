package org.packwright.graph;

/**
 * A binary heap of vertices, by keys that the caller keeps and may only lower. A vertex that was
 * popped may come back.
 */
public final class VertexHeap {
  private final long[] keys;
  private final int[] heap;

  /** From 1, and 0 for a vertex that is not in the heap. */
  private final int[] places;

  private int size;

  public VertexHeap(long[] keys) {
    this.keys = keys;
    heap = new int[keys.length + 1];
    places = new int[keys.length];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Adds the vertex, or moves it up after its key has fallen. */
  public void lower(int vertex) {
    int place = places[vertex] == 0 ? ++size : places[vertex];
    for (; place > 1 && keys[heap[place / 2]] > keys[vertex]; place /= 2) {
      put(heap[place / 2], place);
    }
    put(vertex, place);
  }

  public int pop() {
    int top = heap[1];
    int last = heap[size--];
    int place = 1;
    for (int child = 2; child <= size; child = 2 * place) {
      child += child < size && keys[heap[child + 1]] < keys[heap[child]] ? 1 : 0;
      if (keys[heap[child]] >= keys[last]) {
        break;
      }
      put(heap[child], place);
      place = child;
    }
    put(last, place);
    places[top] = 0;
    return top;
  }

  private void put(int vertex, int place) {
    heap[place] = vertex;
    places[vertex] = place;
  }
}
