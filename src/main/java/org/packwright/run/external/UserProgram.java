package org.packwright.run.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.packwright.core.Defect;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Method;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.core.system.TemporaryFolder;
import org.packwright.core.system.Watchdog;
import org.packwright.io.json.JsonReader;
import org.packwright.io.json.JsonWriter;
import org.packwright.io.solution.ClaimReader;
import org.packwright.problem.Claim;
import org.packwright.problem.Codec;
import org.packwright.problem.Definition;
import org.packwright.problem.ListStyle;
import org.packwright.problem.Task;

/**
 * A user's own program, as {@code --against} names it.
 *
 * @param plain whether it reads the plain format rather than JSON
 * @param ratio its guarantee, if it is an approximation
 */
public record UserProgram(String command, boolean plain, Optional<BigDecimal> ratio) {
  /** Its name among the runs of a cross-check. */
  public static final String NAME = "against";

  private static final String PLACEHOLDER = "{}";

  public UserProgram {
    List<String> words = CommandLineWords.split(command);
    if (words.isEmpty()) {
      throw new InputException("--against is empty; give a command, such as 'python3 mine.py {}'");
    }
    if (Subprocess.find(words.get(0)).isEmpty()) {
      throw new InputException(
          "--against: cannot run "
              + Text.excerpt(words.get(0))
              + "; give an executable on the PATH, or its path, such as ./mine");
    }
    ratio.ifPresent(OwnAlgorithm::checkRatio);
  }

  /** The options that name this program again. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of("--against", command));
    if (plain) {
      arguments.addAll(List.of("--against-format", "plain"));
    }
    ratio.ifPresent(stated -> arguments.addAll(List.of("--against-ratio", stated.toPlainString())));
    return arguments;
  }

  public <I extends Instance<S>, S> Method<I, S> on(Definition<I, S> problem) {
    return new OwnAlgorithm<>(NAME, ratio) {
      @Override
      public Outcome<S> solve(I instance, Search<S> search) {
        Task<I, S> task = new Task<>(problem, instance);
        Subprocess.Finished run = run(task, search);
        String errors = run.errors().isEmpty() ? "" : "; its standard error: " + run.errors();
        if (run.end() == Subprocess.End.FLOODED) {
          return new Outcome.Failed<>(
              Defect.UNREADABLE_OUTPUT,
              "flooded its output with more than "
                  + (Subprocess.MAX_OUTPUT_BYTES >> 20)
                  + " MB"
                  + errors);
        } else if (run.end() == Subprocess.End.STOPPED) {
          return stopped(search, errors);
        } else if (run.status() != 0) {
          return new Outcome.Failed<>(
              Defect.CRASH, "crashed with exit status " + run.status() + errors);
        }
        try {
          return outcome(task, claim(task, run.output()));
        } catch (InputException garbage) {
          return new Outcome.Failed<>(
              Defect.UNREADABLE_OUTPUT,
              "unreadable output "
                  + Text.excerpt(run.output().strip())
                  + ": "
                  + garbage.getMessage()
                  + errors);
        }
      }
    };
  }

  private static <S> Outcome<S> stopped(Search<S> search, String errors) {
    if (search.stopReason().filter(Search.INTERRUPTED::equals).isPresent()) {
      return search.stopped(Search.INTERRUPTED);
    }
    return new Outcome.Failed<>(Defect.HANG, "hung: no answer within the time limit" + errors);
  }

  private <I extends Instance<S>, S> Subprocess.Finished run(Task<I, S> task, Search<S> search) {
    try (TemporaryFolder temporary = Watchdog.temporary()) {
      Path file = temporary.folder().resolve(plain ? "instance.txt" : "instance.json");
      Files.writeString(file, input(task));
      List<String> words = CommandLineWords.split(command);
      boolean named = words.stream().anyMatch(word -> word.contains(PLACEHOLDER));
      return Subprocess.run(
          words.stream().map(word -> word.replace(PLACEHOLDER, file.toString())).toList(),
          named ? Files.createFile(temporary.folder().resolve("empty")) : file,
          search);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** What the program is given. The comment is left out, since it may hold the answer. */
  private <I extends Instance<S>, S> String input(Task<I, S> task) {
    Codec<I, S> codec = task.definition().codec();
    return plain
        ? codec.plain(task.instance()).text()
        : JsonWriter.line(
                Data.struct()
                    .with("problem", task.definition().name())
                    .withAll(codec.write(task.instance())))
            + "\n";
  }

  private <I extends Instance<S>, S> Claim<S> claim(Task<I, S> task, String output) {
    String text = output.strip();
    Optional<BigDecimal> number = Decimals.parse(text);
    if (number.isPresent()) {
      return new Claim<>(Optional.empty(), number, false);
    }
    if (JsonReader.looksLikeJson(text) || text.equalsIgnoreCase("infeasible")) {
      Claim<S> claim = ClaimReader.read(task, text, "", ListStyle.IDS);
      if (claim.infeasible() || claim.solution().isPresent() || claim.objective().isPresent()) {
        return new Claim<>(
            claim
                .solution()
                .map(
                    solution ->
                        plain
                            ? task.definition().codec().fromPositions(task.instance(), solution)
                            : solution),
            claim.objective(),
            claim.infeasible());
      }
    }
    throw new InputException(
        "print one number, the word infeasible, or a solution or result as JSON, and nothing else");
  }
}
