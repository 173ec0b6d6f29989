package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputGuardTest {
  @TempDir Path folder;
  private Path instance;

  @org.junit.jupiter.api.BeforeEach
  void fillTheFolder() throws IOException {
    instance =
        Files.copy(
            Path.of("instances/knapsack/camping.json"),
            Files.createDirectory(folder.resolve("in")).resolve("a.json"));
  }

  @ParameterizedTest
  @CsvSource({
    "solve, -o",
    "solve, --html",
    "solve, --csv",
    "crosscheck, --html",
    "crosscheck, --csv",
    "bench, --html",
    "bench, --csv"
  })
  void noOptionWritesOverAnInstanceInAFolder(String command, String option) throws IOException {
    for (Path alias :
        List.of(
            instance,
            Files.createSymbolicLink(folder.resolve("soft"), instance),
            Files.createLink(folder.resolve("hard"), instance))) {
      assertThat(Run.of(command, instance.getParent(), option, alias).expect(2).err())
          .contains("this is an input file");
    }
    assertThat(instance).hasSameBinaryContentAs(Path.of("instances/knapsack/camping.json"));
  }

  @Test
  void inputsThatOptionsNameAreKeptToo() throws IOException {
    Path other = Files.writeString(folder.resolve("other"), "s td 0 0 0\n");
    Run.of("solve", instance, "--decomposition", other, "-o", other).expect(2);
    Run.of("crosscheck", instance, "--against", "cat '" + other + "'", "--html", other).expect(2);
    Run.of("verify", instance, other, "--html", other).expect(2);
    assertThat(other).hasContent("s td 0 0 0");
  }

  @Test
  void twoOutputsCannotBeOneFile() {
    assertThat(
            Run.of(
                    "solve",
                    instance,
                    "-o",
                    folder.resolve("out"),
                    "--csv",
                    folder.resolve("in/../out"))
                .expect(2)
                .err())
        .contains("two options write this file");
  }

  @Test
  void aFoldersEarlierResultsAreNoInstancesAndMayBeReplaced() {
    for (int round = 0; round < 2; round++) {
      Run run =
          Run.of(
                  "solve",
                  instance.getParent(),
                  "--json",
                  "-o",
                  instance.resolveSibling("results.json"),
                  "--csv",
                  instance.resolveSibling("results.csv"),
                  "--html",
                  instance.resolveSibling("results.html"),
                  "--problem",
                  "knapsack")
              .expect(0);
      assertThat(run.out().lines()).hasSize(1);
    }
  }
}
