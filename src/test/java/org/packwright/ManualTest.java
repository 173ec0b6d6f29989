package org.packwright;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each {@code sh} block of the manual in a shell. A command must succeed, unless it ends in a
 * comment such as "# exit 1". Blocks that build, install or need other files are marked {@code
 * bash}.
 */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)");

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"));
        Stream<Path> models = Files.list(Path.of("models"))) {
      return Stream.concat(Stream.of(Path.of("README.md")), Stream.concat(docs, models))
          .filter(page -> page.toString().endsWith(".md"))
          .sorted()
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    assertThat(
            LINK.matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsRunAsShown(Path page, @TempDir Path folder)
      throws IOException, InterruptedException {
    String commands =
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .collect(joining());
    Outside.require(
        Stream.of("sh", "cbc", "python3")
            .filter(program -> program.equals("sh") || commands.contains(program + " "))
            .toArray(String[]::new));
    for (String shared : List.of("instances", "examples")) {
      Files.createSymbolicLink(folder.resolve(shared), Path.of(shared).toAbsolutePath());
    }
    String function =
        "packwright() { "
            + Outside.packwright("-XX:TieredStopAtLevel=1").stream()
                .map(word -> "'" + word + "'")
                .collect(joining(" "))
            + " \"$@\"; }\n";
    for (String command : commands.replace("\\\n", "").lines().toList()) {
      Process shell =
          new ProcessBuilder("sh", "-c", function + command.replace("bin/packwright", "packwright"))
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
      String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
      Matcher stated = Pattern.compile("# exit (\\d)").matcher(command);
      assertThat(shell.waitFor())
          .as("%s%n%s", command, output)
          .isEqualTo(stated.find() ? Integer.parseInt(stated.group(1)) : 0);
    }
  }
}
