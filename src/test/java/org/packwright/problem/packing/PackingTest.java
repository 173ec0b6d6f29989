package org.packwright.problem.packing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.packwright.Packwright;
import org.packwright.Samples;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.problem.bins.InventoryBuilder;

class PackingTest {
  private static InventoryBuilder<BinPacking> bins(long capacity) {
    return BinPacking.builder().bin("bin", capacity).anyCount();
  }

  @Test
  void countsAreNeverWrittenOut() {
    BinPacking instance =
        bins(100)
            .item("a", 45)
            .count(97_000_000_000L)
            .item("b", 36)
            .count(610_000_000_000L)
            .item("c", 31)
            .count(395_000_000_000L)
            .item("d", 14)
            .count(211_000_000_000L)
            .item("label", 0)
            .count(1L << 59)
            .build();
    Result<Packing> result = Packwright.solve(instance, "native", Options.defaults());
    assertThat(result).hasToString("branch-and-price: optimal 452250000000");
    assertThat(result.solution().orElseThrow().bins()).hasSizeLessThan(10);
  }

  /** The total size allows 6 bins, and the items over half a bin need 4. */
  @Test
  void theBoundOfMartelloAndTothSeesGapsThatNothingFills() {
    assertThat(
            Samples.answer(
                bins(100).item("large", 70).count(4).item("middle", 45).count(6).build(),
                "first-fit"))
        .isEqualTo("7");
  }

  /** Its linear program needs exactly 2 bins. */
  @Test
  void branchingClosesAGapThatRoundingLeaves() {
    BinPacking instance =
        bins(132).item("a", 44).count(2).item("b", 33).count(3).item("c", 12).count(6).build();
    assertThat(Samples.answer(instance, "branch-and-price"))
        .isEqualTo("3")
        .isEqualTo(Samples.answer(instance, "brute-force"));
  }

  @Test
  void localSearchImprovesOnFirstFit() {
    BinPacking instance =
        bins(100)
            .item("a", 51)
            .count(6)
            .item("b", 27)
            .count(6)
            .item("c", 26)
            .count(6)
            .item("d", 23)
            .count(12)
            .build();
    assertThat(Packwright.solve(instance, "first-fit", Options.defaults()))
        .hasToString("first-fit: feasible 11");
    assertThat(Samples.answer(instance, "local-search")).isEqualTo("9");
  }

  @Test
  void saysWhyThereIsNoPacking() {
    assertThat(
            Packwright.solve(
                    BinPacking.builder().bin("bin", 10).count(2).item("x", 7).count(3).build())
                .message())
        .contains("the items total 21, and the bins that are open to them hold 20");
    assertThat(
            Packwright.solve(
                    BinPacking.builder().bin("bin", 10).count(2).item("x", 6).count(3).build())
                .message()
                .orElseThrow())
        .contains("though each fits one");
  }
}
