package org.packwright;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Programs that tests run but a user need not have. */
public final class Outside {
  private Outside() {}

  /**
   * Skips the test if a program is missing, or fails it under {@code
   * -Dpackwright.outside=required}.
   */
  public static void require(String... programs) {
    for (String program : programs) {
      boolean found =
          Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
              .anyMatch(folder -> new File(folder, program).canExecute());
      if ("required".equals(System.getProperty("packwright.outside"))) {
        assertThat(found).as("%s is installed", program).isTrue();
      } else if (!found) {
        System.out.println("Skipped: " + program + " is not installed");
      }
      assumeTrue(found, program + " is not installed");
    }
  }

  /** Runs a command to its end and returns its standard output. */
  public static String run(Object... command) {
    try {
      Process process =
          new ProcessBuilder(Stream.of(command).map(String::valueOf).toList())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      process.waitFor();
      return output;
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  /** The command that runs packwright from the compiled classes in a Java process of its own. */
  public static List<String> packwright(String javaOption, String... arguments) {
    return Stream.concat(
            Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                "org.packwright.cli.Main"),
            Stream.of(arguments))
        .toList();
  }
}
