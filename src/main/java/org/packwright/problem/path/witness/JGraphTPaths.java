package org.packwright.problem.path.witness;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.GraphPath;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm.SingleSourcePaths;
import org.jgrapht.alg.shortestpath.AllDirectedPaths;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.alg.shortestpath.PathValidator;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.packwright.core.Options;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Sense;
import org.packwright.problem.items.Items;
import org.packwright.problem.items.Links;
import org.packwright.problem.items.Selection;
import org.packwright.problem.items.witness.JGraphTGraph;
import org.packwright.problem.items.witness.JGraphTMethod;
import org.packwright.problem.path.PathKnapsack;

/**
 * Every simple path that fits, by JGraphT's {@link AllDirectedPaths}; for the shortest-path
 * problem, only along the edges that JGraphT's Dijkstra puts on a shortest path. Exact. Time O(n)
 * for each partial path that fits, of which there may be exponentially many; memory O(n·m).
 */
public final class JGraphTPaths extends JGraphTMethod<PathKnapsack> {
  private static final int ALWAYS_QUICK_ITEMS = 10;
  private static final int MAX_QUICK_SIZE = 5_000;
  private static final double MANY_STEPS = 1 << 26;

  /** For each edge of a partial path that waits in JGraphT's queue. */
  private static final long BYTES_PER_QUEUED_EDGE = 12;

  public JGraphTPaths(boolean shortest) {
    super(
        shortest
            ? "every shortest path that fits, by JGraphT; exact; declines a length of 2^53 or more"
            : "every simple path that fits, by JGraphT; exact; few cycles or a tight capacity");
  }

  @Override
  public Optional<String> wasteful(PathKnapsack instance) {
    if ((long) instance.items().size() + instance.edges().size() > MAX_QUICK_SIZE) {
      return Optional.of("JGraphT's path enumeration is slow on a graph this large");
    }
    if (instance.items().size() <= ALWAYS_QUICK_ITEMS) {
      return Optional.empty();
    }
    return steps(instance, new Search<>(Sense.MAXIMISE, Options.defaults()))
        .filter(steps -> mostSteps(steps) > MANY_STEPS)
        .map(steps -> "there may be too many paths to enumerate");
  }

  /** Two items have at most 2^r paths between them, where r counts the independent cycles. */
  private static double mostSteps(JGraphTGraph steps) {
    long edges =
        steps.edgeSet().stream()
            .filter(
                step ->
                    steps.getEdgeSource(step) < steps.getEdgeTarget(step)
                        || !steps.containsEdge(
                            steps.getEdgeTarget(step), steps.getEdgeSource(step)))
            .count();
    int forestEdges =
        steps.vertexSet().size() - new ConnectivityInspector<>(steps).connectedSets().size();
    return Math.scalb((double) forestEdges * forestEdges, (int) (edges - forestEdges));
  }

  @Override
  public Outcome<Selection> solve(PathKnapsack instance, Search<Selection> search) {
    Items items = instance.items();
    // The steps in both directions, and the graph of lengths.
    long bytes = bytesFor(2L * items.size(), 3L * instance.edges().size());
    if (!search.affords(bytes)) {
      return search.tooLarge("JGraphT's graph", bytes);
    }
    Optional<JGraphTGraph> steps = steps(instance, search);
    if (steps.isEmpty()) {
      return new Outcome.Declined<>(
          "the shortest path has a length of 2^53 or more, and JGraphT's lengths are doubles");
    }
    BestPath best = new BestPath(instance, steps.get(), bytes, search);
    // Only a path of one item comes back, since the validator is not asked about that.
    new AllDirectedPaths<>(steps.get(), best)
        .getAllPaths(instance.from(), instance.to(), true, null)
        .forEach(
            path ->
                best.consider(path.getVertexList().stream().mapToInt(Integer::intValue).toArray()));
    return best.value >= 0
        ? search.proven()
        : new Outcome.Infeasible<>("no path fits the capacity");
  }

  /** The steps that a solution may take; empty if doubles cannot tell which they are. */
  private static Optional<JGraphTGraph> steps(PathKnapsack instance, Search<?> search) {
    if (!instance.shortest()) {
      return Optional.of(steps(instance, (from, to, length) -> true, search));
    }
    Links edges = instance.edges();
    JGraphTGraph graph = JGraphTGraph.undirected(instance.items().size(), search);
    IntStream.range(0, edges.size())
        .forEach(edge -> graph.link(edges.from(edge), edges.to(edge), edges.length(edge)));
    double[] fromStart = distances(graph, instance.from());
    double[] toEnd = distances(graph, instance.to());
    double least = fromStart[instance.to()];
    if (Double.isInfinite(least)) {
      return Optional.of(steps(instance, (from, to, length) -> false, search));
    }
    // Rounding never takes a sum of 2^53 or more below 2^53, so every smaller sum is exact.
    return least >= (double) EXACT_IN_DOUBLES
        ? Optional.empty()
        : Optional.of(
            steps(
                instance,
                (from, to, length) -> fromStart[from] + (double) length + toEnd[to] == least,
                search));
  }

  private static JGraphTGraph steps(PathKnapsack instance, StepRule rule, Search<?> search) {
    Links edges = instance.edges();
    JGraphTGraph steps = JGraphTGraph.directed(instance.items().size(), search);
    for (int edge = 0; edge < edges.size(); edge++) {
      int[] ends = {edges.from(edge), edges.to(edge)};
      for (int side = 0; side < 2; side++) {
        int from = ends[side];
        int to = ends[1 - side];
        if (from != instance.to()
            && to != instance.from()
            && rule.allows(from, to, edges.length(edge))) {
          steps.link(from, to);
        }
      }
    }
    return steps;
  }

  private static double[] distances(JGraphTGraph graph, int source) {
    SingleSourcePaths<Integer, DefaultWeightedEdge> paths =
        new DijkstraShortestPath<>(graph).getPaths(source);
    return IntStream.range(0, graph.vertexSet().size()).mapToDouble(paths::getWeight).toArray();
  }

  private interface StepRule {
    boolean allows(int from, int to, long length);
  }

  /**
   * Refuses the steps that do not fit. It takes each complete path itself and refuses that too, as
   * JGraphT would keep them all until the end.
   */
  private static final class BestPath implements PathValidator<Integer, DefaultWeightedEdge> {
    private final PathKnapsack instance;
    private final JGraphTGraph steps;
    private final long graphBytes;
    private final Search<Selection> search;
    private long value = -1;

    BestPath(PathKnapsack instance, JGraphTGraph steps, long graphBytes, Search<Selection> search) {
      this.instance = instance;
      this.steps = steps;
      this.graphBytes = graphBytes;
      this.search = search;
    }

    @Override
    public boolean isValidPath(
        GraphPath<Integer, DefaultWeightedEdge> before, DefaultWeightedEdge step) {
      int[] path = new int[before.getLength() + 2];
      int length = 0;
      path[length++] = instance.from();
      for (DefaultWeightedEdge earlier : before.getEdgeList()) {
        path[length++] = steps.getEdgeTarget(earlier);
      }
      path[length] = steps.getEdgeTarget(step);
      if (path[length] == instance.to()) {
        consider(path);
        return false;
      }
      // The search is depth first, so what waits is the other steps from this path's items.
      long waiting = IntStream.of(path).mapToLong(steps::outDegreeOf).sum();
      search.reserve(graphBytes + BYTES_PER_QUEUED_EDGE * waiting * length);
      return fits(path);
    }

    void consider(int[] path) {
      long worth = IntStream.of(path).mapToLong(instance.items()::value).sum();
      if (worth > value && fits(path)) {
        value = worth;
        offer(instance.items(), path, search);
      }
    }

    private boolean fits(int[] path) {
      Items items = instance.items();
      return IntStream.of(path).mapToLong(items::weight).sum() <= items.capacity();
    }
  }
}
