package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedResultsTest {
  @TempDir Path folder;

  private void readsBack(Path instance) throws IOException {
    Path result = folder.resolve("result.json");
    Path report =
        Files.writeString(
            folder.resolve("report.txt"),
            Run.of("solve", instance, "--method", "native", "-o", result).expect(0).out());
    assertThat(
            Run.of("verify", instance, report, "--optimal", "--method", "native").expect(0).out())
        .isEqualTo(Run.of("verify", instance, result, "--optimal", "--method", "native").out());
  }

  @ParameterizedTest
  @MethodSource("org.packwright.Samples#worked")
  void verifyReadsWhatSolvePrints(Path instance) throws IOException {
    readsBack(instance);
  }

  @Test
  void oddIdsSurvive() throws IOException {
    readsBack(
        Files.writeString(
            folder.resolve("odd.json"),
            "{\"problem\": \"subset-sum\", \"capacity\": 99, \"items\": "
                + Stream.of(
                        "\"a, b\"",
                        "\"say \\\"x\\\", y\"",
                        "\"two\\nlines\"",
                        "\"\"",
                        "\"none\"",
                        "\"\\\\\"",
                        "7",
                        "\"7\"",
                        "-3",
                        "\"\\u202e\"")
                    .map(id -> "{\"id\": " + id + ", \"weight\": 1}")
                    .toList()
                + "}"));
  }

  @Test
  void aReportThatMisstatesItsObjectiveIsInvalid() throws IOException {
    Path instance = Path.of("instances/knapsack/camping.json");
    Path report =
        Files.writeString(
            folder.resolve("report.txt"),
            Run.of("solve", instance).out().replace("optimal 23", "optimal 24"));
    assertThat(Run.of("verify", instance, report).expect(1).out())
        .contains("the stated objective is 24");
  }

  @Test
  void anEmptyFileIsNotSilentlyAnEmptySolution() throws IOException {
    Run.of(
            "verify",
            "instances/knapsack/camping.json",
            Files.createFile(folder.resolve("empty")),
            "--json")
        .hasOutcome("0 ~ the file is empty");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Value", "2027", "NPV (net, 5 s)", "a, bound 7"})
  void aLabelledAndGroupedObjectiveReadsBack(String heading) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("t.csv"),
            "name;Cost;" + heading + "\noptimal 5 (x, 1 s);1500;12000\nb;1000;7000\nc;900;6000\n");
    List<Object> reading =
        List.of("--problem", "knapsack", "--capacity", 2450, "--value-column", heading);
    for (String method : List.of("native", "approx")) {
      String printed =
          Run.of(
                  Stream.concat(Stream.of("solve", table, "--method", method), reading.stream())
                      .toArray())
              .expect(0)
              .out();
      assertThat(printed)
          .contains(" " + heading + " 18,000", "capacity 2,450")
          .containsPattern("slack +50\n  omitted +b +1,000 +7,000");
      Path report = Files.writeString(folder.resolve("report.txt"), printed);
      assertThat(
              Run.of(Stream.concat(Stream.of("verify", table, report), reading.stream()).toArray())
                  .expect(0)
                  .out())
          .startsWith("valid: objective " + heading + " 18,000");
    }
  }
}
