package org.packwright;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.packwright.core.InputException;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.core.Verdict;
import org.packwright.problem.items.Selection;
import org.packwright.problem.knapsack.Knapsack;
import org.packwright.problem.knapsack.SubsetSum;
import org.packwright.problem.precedence.PrecedenceKnapsack;

/** The documented Java API. */
class PackwrightTest {
  private final Knapsack knapsack =
      Knapsack.withCapacity(9).item("a", 4, 5).item("b", 5, 6).item("c", 6, 9).build();

  @Test
  void solvesVerifiesAndCrossChecksAnInstanceBuiltInCode() {
    Result<Selection> result = Packwright.solve(knapsack);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.objective()).contains(BigDecimal.valueOf(11));
    assertThat(result.solution()).contains(Selection.of("a", "b"));
    assertThat(Packwright.verify(knapsack, Selection.of("c")).objective())
        .contains(BigDecimal.valueOf(9));
    assertThat(Packwright.crosscheck(knapsack).verdict()).isEqualTo(Verdict.AGREE);
  }

  @Test
  void violationsNameTheItemOrArc() {
    PrecedenceKnapsack instance =
        PrecedenceKnapsack.withCapacity(2).item("a", 3, 5).item("b", 1, -1).arc("a", "b").build();
    assertThat(Packwright.verify(instance, Selection.of("a", "a", "z")).violations())
        .containsExactly(
            "item \"a\" is chosen twice", "item \"z\" is not in the instance",
            "the items \"a\", \"a\", \"z\" weigh 3, which is 1 over the capacity 2",
                "arc [\"a\", \"b\"]: item \"a\" is chosen without item \"b\"");
  }

  @Test
  void decimalsAreExact() {
    SubsetSum instance =
        SubsetSum.withCapacity(new BigDecimal("0.3"))
            .item("a", new BigDecimal("0.1"))
            .item("b", new BigDecimal("0.2"))
            .build();
    assertThat(Packwright.solve(instance).objective()).contains(new BigDecimal("0.3"));
  }

  @Test
  void buildersCheckWhatFilesAreCheckedFor() {
    assertThatThrownBy(() -> Knapsack.withCapacity(1).item(-1, 1).build())
        .isInstanceOf(InputException.class)
        .hasMessage("items[0].weight: -1 is negative; give 0 or more");
  }

  @Test
  void writesAndReadsFiles(@TempDir Path folder) {
    Packwright.write(knapsack, folder.resolve("k.json"));
    assertThat(Packwright.read(folder.resolve("k.json"), Knapsack.PROBLEM).items().weights())
        .containsExactly(4, 5, 6);
    assertThatThrownBy(() -> Packwright.read(folder.resolve("k.json"), SubsetSum.PROBLEM))
        .hasMessageContaining("expected subset-sum");
  }

  @Test
  void aSeedGivesTheSameInstanceEverywhere() {
    assertThat(Packwright.toJson(Packwright.generate(SubsetSum.PROBLEM, "uncorrelated", 2, 7)))
        .endsWith(
            Samples.json(
                "'capacity': 720, 'items': [{'id': 0, 'weight': 472}, {'id': 1, 'weight': 515}]}"));
  }
}
