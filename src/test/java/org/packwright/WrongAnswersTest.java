package org.packwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.packwright.core.Instance;
import org.packwright.core.Options;
import org.packwright.core.Status;

/** Inputs on which a solver or the reader can give a confident wrong answer. */
class WrongAnswersTest {

  @Test
  void aLongSignedSumIsNeverCalledInfeasible() {
    Instance<?> instance = Packwright.read(Path.of("src/test/resources/signed-sum.json"));
    assertThat(Samples.answer(instance, "auto")).isEqualTo("-560");
    assertThat(
            Packwright.solve(
                    instance, "cp-sat", Options.defaults().withTimeLimit(Duration.ofMillis(500)))
                .status())
        .isIn(Status.FEASIBLE, Status.UNKNOWN, Status.OPTIMAL);
  }

  @Test
  void aCountOfZeroLeavesTheSizesAsTheyAre() {
    assertThat(
            Packwright.toJson(Packwright.read(Path.of("instances/repacking/trap-zero-count.json"))))
        .endsWith(Samples.json("'source': [[2], [3]], 'target': [[3, 2], []]}"));
  }

  @Test
  void aPlanThatRestsOnInterchangeableBinsSaysSo() {
    String ends = "{'problem': 'repacking', 'capacity': 10, 'source': [[4, 4], [7]], 'target': ";
    assertThat(Packwright.solve(Samples.parse(ends + "[[7], [4, 4]]}")).remarks())
        .singleElement()
        .asString()
        .contains("interchangeable", "bin 0 ends with [4, 4], where the target lists [7]");
    assertThat(Packwright.solve(Samples.parse(ends + "[[4, 4], [7]]}")).remarks()).isEmpty();
  }
}
