package org.packwright.check;

import java.math.BigDecimal;
import java.util.List;
import org.packwright.core.Instance;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Bounds;
import org.packwright.problem.Catalogue;
import org.packwright.problem.Definition;
import org.packwright.problem.Documents;

/**
 * A generated instance of the benchmark suite.
 *
 * @param capacity replaces the family's own, unless it is 0
 * @param method the one that the case is there to time
 * @param targetSeconds what that method should take at most
 */
public record SuiteCase(
    String problem,
    String family,
    int size,
    long range,
    long capacity,
    String method,
    int targetSeconds) {
  private static final long SEED = 1;

  public static final List<SuiteCase> ALL =
      List.of(
          new SuiteCase("subset-sum", "uncorrelated", 48, 999_999_999_999_999L, 0, "native", 10),
          new SuiteCase("knapsack", "strongly-correlated", 10_000, 1000, 0, "native", 1),
          new SuiteCase("conflict-knapsack", "dense", 120, 100, 0, "auto", 10),
          new SuiteCase("precedence-knapsack", "tree", 1000, 100, 0, "native", 10),
          new SuiteCase("precedence-knapsack", "pit", 15_000, 100, 2_000_000, "native", 10),
          new SuiteCase("digraph-subset-sum", "tree", 10_000, 100, 100_000, "native", 10),
          new SuiteCase("weak-digraph-subset-sum", "in-tree", 1000, 100, 0, "native", 10),
          new SuiteCase("maximal-digraph-subset-sum", "tree", 60, 100, 0, "native", 10),
          new SuiteCase("maximal-weak-digraph-subset-sum", "dag", 20, 100, 0, "auto", 10),
          new SuiteCase("connected-knapsack", "low-treewidth", 200, 100, 500, "native", 10),
          new SuiteCase("path-knapsack", "low-treewidth", 200, 100, 500, "native", 10),
          new SuiteCase("shortest-path-knapsack", "grid", 10_000, 100, 8000, "native", 10),
          new SuiteCase("subset-sum-reconfiguration", "uncorrelated", 16, 100, 0, "native", 10),
          new SuiteCase("knapsack-reconfiguration", "uncorrelated", 16, 100, 0, "native", 10),
          new SuiteCase(
              "maxmin-subset-sum-reconfiguration", "few-large", 500, 100, 0, "approx", 10),
          new SuiteCase(
              "maxmin-knapsack-reconfiguration", "uncorrelated", 14, 100, 0, "native", 10),
          new SuiteCase("repacking", "random", 14, 20, 0, "native", 10),
          new SuiteCase("repacking", "small-items", 60_000, 100, 0, "greedy", 5),
          new SuiteCase("spare-bin-repacking", "few-sizes", 10, 20, 0, "native", 10),
          new SuiteCase("partitioned-repacking", "scrambled", 16, 8, 0, "native", 10),
          new SuiteCase("arithmetic", "plain", 12, 100, 0, "native", 10),
          new SuiteCase("arithmetic", "long-numbers", 50, 1000, 0, "approx", 30));

  public String name() {
    return problem + "-" + family + "-" + size;
  }

  /** The errors at which the two approximation targets are stated. */
  public BigDecimal epsilon() {
    return new BigDecimal(problem.equals("arithmetic") ? "0.05" : "0.2");
  }

  public Instance<?> generate() {
    return generate(Catalogue.named(problem));
  }

  private <I extends Instance<S>, S> Instance<?> generate(Definition<I, S> definition) {
    I instance =
        definition.generator().family(family).generate(problem, size, range, Bounds.NONE, SEED);
    return capacity == 0
        ? instance
        : Documents.read(
            Field.root(Documents.write(instance).with("capacity", capacity)), Scaler.exact());
  }
}
