package org.packwright.problem.items.witness;

import java.util.Arrays;
import org.packwright.core.Kind;
import org.packwright.core.Method;
import org.packwright.core.Search;
import org.packwright.problem.items.ItemInstance;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Selection;

/**
 * The method {@code jgrapht}: a third witness, whose graph algorithms are JGraphT's. It reads only
 * an instance's items and links, and shares no solving logic with the natives or the models.
 */
public abstract class JGraphTMethod<I extends ItemInstance> implements Method<I, Selection> {
  /** Every integer up to this is a double. */
  protected static final long EXACT_IN_DOUBLES = 1L << 53;

  /** What JGraphT holds for a vertex or an edge, in a graph and in one algorithm's tables. */
  private static final long BYTES_PER_ELEMENT = 600;

  private final String summary;

  protected JGraphTMethod(String summary) {
    this.summary = summary;
  }

  @Override
  public final String name() {
    return "jgrapht";
  }

  @Override
  public final Kind kind() {
    return Kind.EXTERNAL;
  }

  @Override
  public final String summary() {
    return summary;
  }

  /** The memory for a graph of this size and an algorithm on it. */
  protected static long bytesFor(long vertices, long edges) {
    return BYTES_PER_ELEMENT * (vertices + edges);
  }

  /** Reports the items at these positions as a solution. */
  protected static void offer(Items items, int[] chosen, Search<Selection> search) {
    search.offer(
        items.select(chosen),
        items.statedValue(Arrays.stream(chosen).mapToLong(items::value).sum()));
  }
}
