package org.packwright.run.external;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.packwright.check.ProgramRuns;
import org.packwright.core.Defect;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.core.Method;
import org.packwright.core.Outcome;
import org.packwright.core.Search;
import org.packwright.core.Text;
import org.packwright.core.system.TemporaryFolder;
import org.packwright.core.system.Watchdog;
import org.packwright.io.json.JsonReader;
import org.packwright.problem.Definition;
import org.packwright.problem.Task;

/**
 * A user's own program, as {@code --against} names it. Closing it ends those of its runs that stay
 * alive.
 */
public final class UserProgram implements AutoCloseable {
  /** Its name among the runs of a cross-check. */
  public static final String NAME = ProgramRuns.NAME;

  private static final String PLACEHOLDER = "{}";

  /** How a program differs from one that reads a JSON instance, prints its answer and ends. */
  public enum Habit {
    PLAIN("--against-format", "plain"),
    ALIVE("--against-alive"),
    YES_NO("--against-yes-no"),
    SLOW("--against-slow");

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<String> arguments;

    Habit(String... arguments) {
      this.arguments = List.of(arguments);
    }
  }

  private interface Reader<S> {
    Outcome<S> outcome(String output, OwnAlgorithm.Ending ending);
  }

  private final String command;
  private final List<String> words;
  private final Set<Habit> habits;
  private final Promise promise;
  private final Queue<Conversation> idle = new ConcurrentLinkedQueue<>();

  public UserProgram(String command, Set<Habit> habits, Promise promise) {
    this.command = command;
    this.habits = habits;
    this.promise = promise;
    words = CommandLineWords.split(command);
    if (words.isEmpty()) {
      throw new InputException("--against is empty; give a command, such as 'python3 mine.py {}'");
    } else if (Subprocess.find(words.get(0)).isEmpty()) {
      throw new InputException(
          "--against: cannot run "
              + Text.excerpt(words.get(0))
              + "; give an executable on the PATH, or its path, such as ./mine");
    } else if (habits.contains(Habit.ALIVE) && takesPath()) {
      throw new InputException(
          "with --against-alive, instances come on standard input; take {} out of the command");
    }
  }

  private boolean takesPath() {
    return words.stream().anyMatch(word -> word.contains(PLACEHOLDER));
  }

  /** The options that name this program again. */
  public List<String> arguments() {
    List<String> arguments = new ArrayList<>(List.of("--against", command));
    habits.stream().sorted().forEach(habit -> arguments.addAll(habit.arguments));
    promise
        .ratio()
        .ifPresent(stated -> arguments.addAll(List.of("--against-ratio", stated.toPlainString())));
    if (promise.equals(Promise.NOTHING)) {
      arguments.add("--against-heuristic");
    }
    return arguments;
  }

  public <I extends Instance<S>, S> Method<I, S> on(Definition<I, S> problem) {
    return new OwnAlgorithm<>(NAME, promise) {
      @Override
      public Outcome<S> solve(I instance, Search<S> search) {
        ProgramText<I, S> text =
            new ProgramText<>(new Task<>(problem, instance), habits.contains(Habit.PLAIN));
        Reader<S> read =
            (output, ending) ->
                habits.contains(Habit.YES_NO)
                    ? text.decision(output)
                    : outcome(text.task(), text.claim(output), ending);
        try {
          return habits.contains(Habit.ALIVE)
              ? converse(text, read, search)
              : judge(runOnce(text, search), read, search);
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
    };
  }

  private <S> Outcome<S> converse(ProgramText<?, S> text, Reader<S> read, Search<S> search)
      throws IOException {
    Conversation waiting = idle.poll();
    Conversation program = waiting == null ? new Conversation(words) : waiting;
    Subprocess.Finished run = program.ask(text.input().strip().replace('\n', ' '), search);
    if (waiting != null
        && run.end() == Subprocess.End.EXITED
        && run.status() == 0
        && run.output().isEmpty()) {
      // It chose to end after its last answer, which is no fault on this instance.
      program.close();
      return converse(text, read, search);
    }
    Outcome<S> outcome = judge(run, read, search);
    if (outcome instanceof Outcome.Failed || !program.isAlive()) {
      program.close();
    } else {
      idle.add(program);
    }
    return outcome;
  }

  private Subprocess.Finished runOnce(ProgramText<?, ?> text, Search<?> search) throws IOException {
    try (TemporaryFolder temporary = Watchdog.temporary()) {
      Path file = temporary.folder().resolve(text.plain() ? "instance.txt" : "instance.json");
      Files.writeString(file, text.input());
      return Subprocess.run(
          words.stream().map(word -> word.replace(PLACEHOLDER, file.toString())).toList(),
          takesPath() ? Files.createFile(temporary.folder().resolve("empty")) : file,
          search);
    }
  }

  private <S> Outcome<S> judge(Subprocess.Finished run, Reader<S> read, Search<S> search) {
    String errors = run.errors().isEmpty() ? "" : "; its standard error: " + run.errors();
    if (run.end() == Subprocess.End.FLOODED) {
      return new Outcome.Failed<>(
          Defect.UNREADABLE_OUTPUT,
          "flooded its output with more than "
              + (Subprocess.MAX_OUTPUT_BYTES >> 20)
              + " MB"
              + errors);
    } else if (run.end() == Subprocess.End.STOPPED) {
      return search.stopReason().filter(Search.INTERRUPTED::equals).isPresent()
          ? search.stopped(Search.INTERRUPTED)
          : timedOut(run.output(), errors, read);
    } else if (run.status() != 0) {
      return new Outcome.Failed<>(
          Defect.CRASH, "crashed with exit status " + run.status() + errors);
    }
    try {
      String output = run.output().strip();
      if (habits.contains(Habit.ALIVE) && output.lines().count() > 1 && !isOneJsonValue(output)) {
        throw new InputException("with --against-alive, print one line for each instance");
      }
      return read.outcome(output, OwnAlgorithm.Ending.FINISHED);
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

  private static boolean isOneJsonValue(String output) {
    return JsonReader.looksLikeJson(output) && JsonReader.read(output).size() == 1;
  }

  private <S> Outcome<S> timedOut(String output, String errors, Reader<S> read) {
    boolean slow = habits.contains(Habit.SLOW);
    String answers = PrintedAnswers.complete(output).strip();
    String hint =
        habits.contains(Habit.ALIVE)
            ? " (it must read one line at a time, and flush each answer)"
            : "";
    try {
      if (!answers.isEmpty()) {
        return read.outcome(
            answers, slow ? OwnAlgorithm.Ending.EXCUSED : OwnAlgorithm.Ending.STOPPED);
      }
    } catch (InputException noAnswer) {
      hint = " (it printed " + Text.excerpt(answers) + ": " + noAnswer.getMessage() + ")";
    }
    return slow
        ? new Outcome.Unknown<>(
            OwnAlgorithm.TIME_LIMIT + (answers.isEmpty() ? "" : hint), Optional.empty())
        : new Outcome.Failed<>(
            Defect.HANG, "hung: no answer within the time limit" + hint + errors);
  }

  @Override
  public void close() {
    for (Conversation program = idle.poll(); program != null; program = idle.poll()) {
      program.close();
    }
  }
}
