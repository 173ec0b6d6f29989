package org.packwright.bench;

import java.util.List;
import java.util.function.Supplier;
import org.packwright.bench.SuiteCase.Aim;
import org.packwright.core.Instance;
import org.packwright.run.NativeStrategy;

/** The cases of {@code bench --suite}. */
public final class Suite {
  public static final List<SuiteCase> CASES =
      List.of(
          general("subset-sum", "uncorrelated", 48, 999_999_999_999_999L),
          general("knapsack", "strongly-correlated", 10_000, 1000).within(1),
          structured("conflict-knapsack", "tree", 1000, 0),
          structured("conflict-knapsack", "low-treewidth", 1000, 0),
          general("conflict-knapsack", "dense", 120, 100),
          general("conflict-knapsack", "dag", 300, 100),
          structured("precedence-knapsack", "tree", 1000, 0),
          structured("precedence-knapsack", "low-treewidth", 1000, 0),
          general("precedence-knapsack", "dag", 1000, 100),
          drawn("precedence-knapsack", "pit", 15_000, 100, 2_000_000, Aim.GENERAL),
          of("precedence-knapsack", "mine-15000", SuiteInstances::mine, Aim.GENERAL),
          structured("digraph-subset-sum", "tree", 10_000, 100_000),
          timed("digraph-subset-sum", "tree", 10_000, 100, 100_000, "forest-dp", 10),
          general("digraph-subset-sum", "dag", 1000, 100),
          structured("weak-digraph-subset-sum", "in-tree", 1000, 0),
          general("weak-digraph-subset-sum", "close-large", 100, 100),
          structured("maximal-digraph-subset-sum", "tree", 60, 0),
          structured("maximal-digraph-subset-sum", "tree", 1000, 0),
          general("maximal-digraph-subset-sum", "dag", 200, 100),
          general("maximal-weak-digraph-subset-sum", "dag", 20, 100),
          general("maximal-weak-digraph-subset-sum", "dag", 60, 100),
          structured("connected-knapsack", "tree", 200, 0),
          structured("connected-knapsack", "low-treewidth", 200, 500),
          general("connected-knapsack", "dag", 60, 100),
          structured("path-knapsack", "low-treewidth", 200, 500),
          general("path-knapsack", "dense", 60, 100),
          structured("shortest-path-knapsack", "grid", 10_000, 8000),
          of("shortest-path-knapsack", "corners-10000", SuiteInstances::grid, Aim.STRUCTURED),
          general("general-knapsack", "multidimensional", 100, 1000),
          general("general-knapsack", "team", 600, 1000),
          timed("general-knapsack", "multiple-choice", 10_000, 1000, 0, "native", 1),
          timed("general-knapsack", "match", 200, 1_000_000, 0, "native", 1),
          general("bin-packing", "triplets", 120, 1000),
          timed("bin-packing", "cutting-stock", 50, 1000, 0, "native", 10),
          timed("multiple-knapsack", "strongly-correlated", 200, 1000, 0, "native", 1),
          timed("migration", "rearrange", 15, 1000, 0, "native", 10),
          timed("migration", "drain", 15_000, 1000, 0, "native", 5),
          structured("subset-sum-reconfiguration", "uncorrelated", 16, 0),
          structured("knapsack-reconfiguration", "uncorrelated", 16, 0),
          structured("maxmin-subset-sum-reconfiguration", "uncorrelated", 14, 0),
          timed("maxmin-subset-sum-reconfiguration", "few-large", 500, 100, 0, "approx", 10),
          structured("maxmin-knapsack-reconfiguration", "uncorrelated", 14, 0),
          drawn("repacking", "random", 14, 20, 0, Aim.STRUCTURED),
          timed("repacking", "small-items", 60_000, 100, 0, "greedy", 5),
          drawn("spare-bin-repacking", "few-sizes", 10, 20, 0, Aim.STRUCTURED),
          drawn("spare-bin-repacking", "random", 12, 20, 0, Aim.STRUCTURED),
          drawn("partitioned-repacking", "scrambled", 16, 8, 0, Aim.STRUCTURED),
          general("partitioned-repacking", "scrambled", 30, 100),
          everyBin(9, 2, 10),
          everyBin(9, 2, 1_000_000_000),
          everyBin(6, 3, 10),
          everyBin(6, 3, 1_000_000_000),
          structured("arithmetic", "plain", 12, 0),
          general("arithmetic", "plain", 20, 100),
          timed("arithmetic", "long-numbers", 50, 1000, 0, "approx", 30));

  private Suite() {}

  private static SuiteCase of(
      String problem, String label, Supplier<Instance<?>> instance, Aim aim) {
    return new SuiteCase(problem, label, instance, aim, NativeStrategy.NAME, 10);
  }

  private static SuiteCase drawn(
      String problem, String family, int size, long range, long capacity, Aim aim) {
    return of(
        problem,
        family + "-" + size,
        () -> SuiteInstances.drawn(problem, family, size, range, capacity),
        aim);
  }

  private static SuiteCase structured(String problem, String family, int size, long capacity) {
    return drawn(problem, family, size, 100, capacity, Aim.STRUCTURED);
  }

  private static SuiteCase general(String problem, String family, int size, long range) {
    return drawn(problem, family, size, range, 0, Aim.GENERAL);
  }

  private static SuiteCase timed(
      String problem,
      String family,
      int size,
      long range,
      long capacity,
      String method,
      int seconds) {
    return new SuiteCase(
        problem,
        family + "-" + size + "-" + method,
        () -> SuiteInstances.drawn(problem, family, size, range, capacity),
        Aim.TIME,
        method,
        seconds);
  }

  private static SuiteCase everyBin(int capacity, int partSize, long copies) {
    return of(
        "partitioned-repacking",
        "every-bin-" + capacity + "-" + partSize + "-" + copies,
        () -> SuiteInstances.everyBin(capacity, partSize, copies),
        Aim.TIME);
  }
}
