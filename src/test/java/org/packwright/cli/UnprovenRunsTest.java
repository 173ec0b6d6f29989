package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Orders with very many bins, and what is said where a search or a check cannot conclude. */
class UnprovenRunsTest {
  private static final String RUNS = "src/test/resources/runs/";

  private static Run longOrder(String method) {
    return Run.of(
        "solve",
        RUNS + "long-order.csv",
        "--bins=" + RUNS + "long-order-stock.csv",
        "--problem=bin-packing",
        "--method=" + method,
        "--json");
  }

  @Test
  void aSearchAThousandBinsDeepFindsTheOptimum() {
    Run run = Run.of("solve", RUNS + "many-bins.json", "--method=branch-and-price", "--json");
    assertThat(run.expect(0).field("status").text()).isEqualTo("optimal");
    assertThat(run.field("objective").number()).isEqualByComparingTo("1957480");
  }

  @Test
  void countsOfAnySizeGiveAPackingAndABound() {
    Run run =
        Run.of(
            "solve",
            RUNS + "many-copies.csv",
            "--problem=bin-packing",
            "--capacity=2400",
            "--method=branch-and-price",
            "--json");
    assertThat(run.expect(3).field("objective").number()).isEqualByComparingTo("1e15");
    assertThat(run.field("bound").number())
        .isBetween(new BigDecimal("0.9999e15"), new BigDecimal("1e15"));
  }

  @Test
  void aPlanThatEndsUnprovenSaysWhy() {
    Run run = longOrder("native").expect(3);
    assertThat(run.field("status").text()).isEqualTo("feasible");
    assertThat(run.field("message").text())
        .startsWith("branch-and-price: closing the gap takes branching on more than 1,000 bins");
  }

  @Test
  void aHeuristicThatWasAskedForHasDelivered() {
    assertThat(longOrder("first-fit").expect(0).json())
        .contains("'status': 'feasible'")
        .doesNotContain("message");
  }

  @Test
  void anotherSolversProofIsNotSaidToBeOfAnotherInstance() {
    Run run = Run.of("verify", "instances/knapsack/camping.json", RUNS + "camping-scip.vipr");
    assertThat(run.expect(1).out())
        .contains("line 16", "SCIP, restate", "viprchk", "solve --certificate")
        .doesNotContain("another instance");
  }
}
