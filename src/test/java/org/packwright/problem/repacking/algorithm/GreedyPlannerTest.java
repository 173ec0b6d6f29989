package org.packwright.problem.repacking.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.Packwright;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.problem.repacking.Plan;
import org.packwright.problem.repacking.Repacking;

class GreedyPlannerTest {
  @ParameterizedTest
  @ValueSource(strings = {"random", "scrambled", "large-items"})
  void largePlansEndNearTheirBound(String family) {
    Result<Plan> result =
        Packwright.solve(
            Packwright.generate(Repacking.PROBLEM, family, 2000, 7), "greedy", Options.defaults());
    assertThat(result.objective().orElseThrow())
        .isCloseTo(result.bound().orElseThrow(), Percentage.withPercentage(3));
  }
}
