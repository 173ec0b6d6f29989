package org.packwright;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher and the Slurm example, with stand-ins that print what they were given. */
class ScriptsTest {
  @TempDir Path folder;

  @BeforeEach
  void needsAShell() {
    Outside.require("sh");
  }

  private Path script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
    return file;
  }

  /** Runs a script with only these variables, each given as NAME=value. */
  private static String run(Stream<String> variables, Object... command) {
    return Outside.run(
            Stream.of(
                    Stream.of("env", "-i", "PATH=" + System.getenv("PATH")),
                    variables.filter(each -> !each.isEmpty()),
                    Stream.of(command))
                .flatMap(words -> words)
                .toArray())
        .strip();
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 1",
    "SLURM_MEM_PER_NODE=0, '', 1",
    "SLURM_MEM_PER_NODE=4000 SLURM_CPUS_PER_TASK=4, -Xmx2000m, 4",
    "SLURM_MEM_PER_CPU=1000, -Xmx500m, 1",
    "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_PER_TASK=3, -Xmx1500m, 3",
    "SLURM_MEM_PER_CPU=1000 SLURM_CPUS_ON_NODE=2, -Xmx1000m, 1",
    "SLURM_MEM_PER_CPU=1000 JAVA_OPTS=-Xmx9g, -Xmx500m -Xmx9g, 1"
  })
  void aSlurmTaskGetsHalfOfItsMemoryAsHeap(String variables, String options, int threads)
      throws IOException {
    Path standIn = script("packwright", "echo $JAVA_OPTS \"$@\"\n");
    assertThat(
            run(
                Stream.concat(
                    Stream.of(
                        "PACKWRIGHT=" + standIn,
                        "SLURM_ARRAY_TASK_ID=2",
                        "SLURM_ARRAY_TASK_COUNT=5"),
                    Stream.of(variables.split(" ", -1))),
                "sh",
                "examples/slurm/fuzz.sbatch",
                "all"))
        .isEqualTo((options + " fuzz all --shard 2/5 --threads " + threads).strip());
  }

  @ParameterizedTest
  @CsvSource({
    "UNUSED=1, Serial",
    "JDK_JAVA_OPTIONS=-Xss2m, Serial",
    "JAVA_OPTS=-XX:+UseG1GC, G1",
    "JAVA_TOOL_OPTIONS=-XX:+UseG1GC, G1",
    "JDK_JAVA_OPTIONS=-XX:+UseParallelGC, Parallel",
    "_JAVA_OPTIONS=-XX:+UseParallelGC, Parallel",
    "JDK_JAVA_OPTIONS=@FILE, Parallel",
    "JAVA_OPTS=@FILE, Parallel",
    "JAVA_TOOL_OPTIONS=-XX:VMOptionsFile=FILE, Parallel"
  })
  void theLauncherYieldsToTheUsersCollector(String variable, String collector) throws IOException {
    Path options = Files.writeString(folder.resolve("options"), "-XX:+UseParallelGC\n");
    Path launcher = script("app/bin/packwright", Files.readString(Path.of("bin/packwright")));
    Files.createFile(Files.createDirectories(folder.resolve("app/lib")).resolve("packwright.jar"));
    // The real Java takes the launcher's options, and prints its settings before it seeks a class.
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    script("jdk/bin/java", "exec '" + java + "' -XX:+PrintCommandLineFlags \"$@\"\n");
    assertThat(
            run(
                Stream.of(
                    "JAVA_HOME=" + folder.resolve("jdk"),
                    "XDG_CACHE_HOME=" + folder.resolve("cache"),
                    variable.replace("FILE", options.toString())),
                launcher))
        .contains("-XX:+Use" + collector + "GC")
        .doesNotContain("Multiple garbage collectors");
  }
}
