package org.packwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.data.Field;
import org.packwright.io.json.JsonReader;
import org.packwright.run.external.CommandLineWords;

/** Runs commands on the samples of faulty files, and on tables that a test spells out. */
final class TableRuns {
  private static final Pattern ADVICE =
      Pattern.compile(
          "--(?:(?:bins-)?(?:column|only)|ignore-column|bin-count|blank|hidden-rows|input-format|header)"
              + " (?:(?:'[^']*+'|\\\\')++|\\S*?=\\S*?(?=[,.;]?(?:"
              + " |$))|any|zero|skip|table|\\d++|(?<=ignore-column )(?!accepts)\\w++)");

  private final Path folder;

  TableRuns(Path folder) {
    this.folder = folder;
  }

  /**
   * A word such as {@code tables/sites.csv} is a sample, and one with " / " in it is a file's
   * lines.
   */
  Run run(String command) throws IOException {
    List<String> words = new ArrayList<>();
    for (String word : CommandLineWords.split(command)) {
      if (word.contains(" / ")) {
        words.add(
            Files.writeString(
                    folder.resolve("file" + words.size()), word.replace(" / ", "\n") + "\n")
                .toString());
      } else {
        words.add(
            word.matches("(tables|workbooks|formats)/.*")
                ? "src/test/resources/faults/" + word
                : word);
      }
    }
    return Run.of(words.toArray());
  }

  Run solve(String arguments) throws IOException {
    return run("solve --json --method native " + arguments);
  }

  /** The objective, or else the status, or "refused". */
  static String outcome(Run run) {
    if (run.status() == 2) {
      return "refused";
    }
    Field result = Field.root(JsonReader.read(run.expect(0).out()).get(0));
    return result
        .optional("objective")
        .map(value -> value.number().toPlainString())
        .orElseGet(() -> result.get("status").text());
  }

  static List<String> assumptions(Run run) {
    return run.out().contains("\"assumptions\"")
        ? run.field("assumptions").map(Field::text)
        : List.of();
  }

  /** The first options that a message advises, as far as they stand together. */
  static String advice(String message) {
    Matcher option = ADVICE.matcher(message.strip());
    assertThat(option.find()).as("advice in %s", message).isTrue();
    StringBuilder all = new StringBuilder(option.group());
    for (int end = option.end(); option.find() && option.start() == end + 1; end = option.end()) {
      all.append(' ').append(option.group());
    }
    return all.toString();
  }
}
