package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.packwright.Packwright;
import org.packwright.core.LimitReached;
import org.packwright.core.Options;
import org.packwright.problem.knapsack.Knapsack;

class ExportCommandTest {
  @TempDir Path folder;
  private Path instance;
  private String marker;

  @org.junit.jupiter.api.BeforeEach
  void export() throws IOException {
    instance = Files.writeString(folder.resolve("k"), "3 5\n3 2\n4 3\n5 4\n");
    marker =
        Run.of("export", instance, "--format", "lp")
            .expect(0)
            .out()
            .replaceAll("(?s).*(model_\\w{8}).*", "$1");
  }

  private Run verify(String solution) throws IOException {
    return Run.of(
        "verify",
        instance,
        Files.writeString(
            folder.resolve("s"), solution.replace("MARK", marker).replace("|", "\n")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Optimal - objective value 7.00000000|      0 x0   0.9999999   3|**    1 x1   1.0000001  "
            + " 4|      3 MARK 1 0",
        "Model status|Optimal||# Primal solution values|Feasible|Objective 7|# Columns 4|x0 1|x1"
            + " 1|x2 -0|MARK 1|# Rows 2|capacity0 5",
        "Model status|Time limit reached||# Primal solution values|Feasible|Objective 7|# Columns"
            + " -3|x0 1 0|x1 1 1|MARK 1 3",
        "solution status: optimal solution found|objective value:   7|x0   1 \t(obj:3)|x1   1 "
            + "\t(obj:4)|MARK 1 \t(obj:0)",
        "# Solution for model objective|# Objective value = 7|x0 1|x1 9.9999999e-01|x2 1e-9|MARK 1",
        "x0 1|x1 1|x2 0|MARK 1",
        "<?xml version = \"1.0\"?>|<CPLEXSolution version=\"1.2\">|<variable name=\"x0\""
            + " index=\"0\" value=\"1\"/>|<variable name=\"x1\" index=\"1\""
            + " value=\"1\"/>|</CPLEXSolution>"
      })
  void solversFilesAreRecognised(String solution) throws IOException {
    assertThat(verify(solution).expect(0).out()).isEqualTo("valid: objective 7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "# Objective value = 7|x0 0.5;line 2: x0 is 0.5, a fractional value",
        "# Objective value = 7|x0 2;x0 is 2, outside 0 to 1",
        "# Objective value = 7|x3 1;another model",
        "# Objective value = 7|x0 1|model_00000000 1;another model",
        "s mip 2 4 o 7|i 1 5|i 2 1|j 1 1|j 2 1|j 3 0|j 4 1;another model",
        "s mip 2 9 o 7;another model",
        "s bas 2 4 f f 7;relaxation",
        "s OPTIMUM FOUND|v x1 x2;another model",
        "chosen = [1, 1, 0]|model_id = 0|----------;another model",
        "Infeasible - objective value 0;\"infeasible\"",
        "s mip 2 4 n 0;\"infeasible\"",
        "s UNSATISFIABLE;\"infeasible\"",
        "=====UNSATISFIABLE=====;\"infeasible\"",
        "solution status: infeasible|no solution available;\"infeasible\"",
        "Model status|Infeasible||# Primal solution values|None;\"infeasible\"",
        "Stopped on time (no integer solution - continuous used) - objective value 7|0 x0 0.5"
            + " 3;without a solution",
        "=====UNKNOWN=====;without a solution"
      })
  void whatIsNoSolutionOfThisModelIsSaidToBeSo(String solution, String message) throws IOException {
    assertThat(verify(solution).expect(2).err()).contains(message);
  }

  @Test
  void anOverfullSolutionIsJudgedByTheVerifier() throws IOException {
    assertThat(verify("x1 1|x2 1|MARK 1").expect(1).out()).contains("2 over the capacity 5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lp", "mps", "opb", "minizinc", "cp-sat"})
  void everyDigitSurvivesAndLargeNumbersAreWarnedOf(String format) throws IOException {
    Path large =
        Files.writeString(
            folder.resolve("large"),
"""
2 4000000000000000001
1234567890123456789 4000000000000000001
1 611686018427387903
""");
    Run run = Run.of("export", large, "--format", format).expect(0);
    assertThat(run.out())
        .contains("1234567890123456789", "4000000000000000001")
        .isEqualTo(Run.of("export", large, "--format", format).out());
    assertThat(Run.of("export", instance, "--format", format).err()).isEmpty();
    assertThat(run.err()).contains("warning");
  }

  @Test
  void linesStayShort() {
    Run.of("generate", "knapsack", "--size", 500, "-o", folder.resolve("g.json"));
    assertThat(Run.of("export", folder.resolve("g.json"), "--format", "lp").out().lines())
        .allMatch(line -> line.length() < 255);
  }

  @Test
  void aModelTooLargeIsRefusedWithItsSize() {
    Knapsack large = Packwright.generate(Knapsack.PROBLEM, "uncorrelated", 1000, 0);
    assertThatThrownBy(
            () ->
                Packwright.export(
                    large,
                    "lp",
                    Optional.empty(),
                    Options.defaults().withMemoryLimit(1000),
                    folder.resolve("m.lp")))
        .isInstanceOf(LimitReached.class)
        .hasMessageContaining("about 2,000 non-zeros");
    assertThat(folder.resolve("m.lp")).doesNotExist();
  }
}
