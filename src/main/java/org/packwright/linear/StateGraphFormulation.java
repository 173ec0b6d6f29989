package org.packwright.linear;

import java.util.Optional;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.core.Sense;
import org.packwright.core.Text;

/**
 * A formulation on a {@link StateGraph}. Its size is known only by exploring it, which stops at a
 * limit.
 */
public abstract class StateGraphFormulation<I, S, T, M> implements Formulation<I, S> {
  /** Exploring this many nodes and arcs takes about a second. */
  protected static final long MAX_SIZE = 400_000;

  private static final int TERMS_PER_ARC = 3;

  /** The graph; empty if it has more nodes and arcs than the limit. */
  protected abstract Optional<StateGraph<T, M>> explore(I instance, long limit, Search<?> search);

  protected abstract Encoding<S> encode(I instance, StateGraph<T, M> graph, Search<?> search);

  @Override
  public String name() {
    return "state-graph";
  }

  @Override
  public String summary() {
    return "one unit of flow through the graph of reachable states; no horizon; small instances"
        + " only";
  }

  /** Whether the graph has at most this many nodes and arcs. */
  final boolean fits(I instance, long limit, Options options) {
    return explore(instance, limit, new Search<>(Sense.MINIMISE, options)).isPresent();
  }

  @Override
  public final long estimateTerms(I instance, Options options) {
    return explore(instance, MAX_SIZE, new Search<>(Sense.MINIMISE, options))
        .map(graph -> TERMS_PER_ARC * (long) graph.arcs().size())
        .orElse(Long.MAX_VALUE);
  }

  @Override
  public Optional<String> objection(I instance, Options options) {
    return fits(instance, MAX_SIZE, options)
        ? Optional.empty()
        : Optional.of(
            "the model is too large: its network has more than "
                + Text.grouped(MAX_SIZE)
                + " nodes and arcs");
  }

  @Override
  public final Encoding<S> encode(I instance, Search<?> search) {
    return encode(instance, explore(instance, MAX_SIZE, search).orElseThrow(), search);
  }
}
