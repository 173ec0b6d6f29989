package org.packwright.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.packwright.core.Search;
import org.packwright.core.system.Threads;
import org.packwright.core.system.Watchdog;

/**
 * Runs a program without a shell, within limits on time and output, and leaves none of its
 * processes behind.
 */
final class Subprocess implements AutoCloseable {
  static final int MAX_OUTPUT_BYTES = 64 << 20;

  private static final int KEPT_ERROR_BYTES = 2000;
  private static final Duration POLL = Duration.ofMillis(10);
  private static final Duration TIME_TO_QUIT = Duration.ofMillis(400);

  /** Why a program ended. */
  enum End {
    EXITED,
    STOPPED,
    FLOODED
  }

  /**
   * A program's run.
   *
   * @param errors the end of its standard error
   */
  record Finished(End end, int status, String output, String errors) {
    Finished withOutput(String text) {
      return new Finished(end, status, text, errors);
    }
  }

  private final Watchdog.Child child;
  private final Process process;
  private final ProcessTree tree;
  private final AtomicBoolean flooded = new AtomicBoolean();
  private final AtomicLong errorBytes = new AtomicLong();
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream errors = new ByteArrayOutputStream();

  private Subprocess(Watchdog.Child child) {
    this.child = child;
    process = child.process();
    tree = new ProcessTree(child.environmentEntry());
  }

  /** Runs the command with a file as its standard input, until it ends or the search must. */
  static Finished run(List<String> command, Path input, Search<?> search) throws IOException {
    try (Subprocess program = start(new ProcessBuilder(command).redirectInput(input.toFile()))) {
      return program.awaitEnd(
          CompletableFuture.allOf(
              Threads.start(
                  () -> program.drain(program.process.getInputStream(), program.output, false)),
              program.drainErrors()),
          search);
    }
  }

  static Subprocess start(ProcessBuilder builder) throws IOException {
    return new Subprocess(Watchdog.start(builder));
  }

  Process process() {
    return process;
  }

  CompletableFuture<Boolean> drainErrors() {
    return Threads.start(() -> drain(process.getErrorStream(), errors, true));
  }

  /** What a program that stays alive has written counts only for the question that it was asked. */
  void forgetErrors() {
    errors.reset();
    errorBytes.set(0);
  }

  Finished awaitEnd(Future<?> drained, Search<?> search) {
    CompletableFuture<Integer> exit = Threads.start(this::waitForExit);
    boolean stopped = false;
    while (!stopped && !Threads.await(exit, POLL)) {
      tree.remember(process);
      stopped = flooded.get() || search.stopReason().isPresent();
    }
    if (stopped) {
      // Asked first: some solvers then print their best solution.
      process.toHandle().destroy();
      Threads.await(exit, TIME_TO_QUIT);
    }
    tree.kill(process);
    Threads.await(drained, TIME_TO_QUIT);
    int status = exit.join();
    // Ctrl-C reaches the program a moment before it reaches our stop signal.
    if (!stopped
        && status != 0
        && (status == 130 || status == 143 || errors.toString(UTF_8).contains("Interrupt"))) {
      Threads.await(new CompletableFuture<Void>(), TIME_TO_QUIT);
    }
    stopped |= search.stopReason().filter(Search.INTERRUPTED::equals).isPresent();
    String allErrors = errors.toString(UTF_8).strip();
    return new Finished(
        flooded.get() ? End.FLOODED : stopped ? End.STOPPED : End.EXITED,
        status,
        flooded.get() ? "" : output.toString(UTF_8),
        allErrors.substring(Math.max(0, allErrors.length() - KEPT_ERROR_BYTES)));
  }

  @Override
  public void close() {
    if (process.isAlive()) {
      tree.kill(process);
    }
    child.close();
  }

  private int waitForExit() {
    try {
      return process.waitFor();
    } catch (InterruptedException neverInterrupted) {
      throw new IllegalStateException(neverInterrupted);
    }
  }

  private boolean drain(InputStream stream, ByteArrayOutputStream into, boolean onlyTheEnd) {
    byte[] buffer = new byte[8192];
    AtomicLong total = onlyTheEnd ? errorBytes : new AtomicLong();
    try (stream) {
      for (int count = stream.read(buffer);
          count >= 0 && !flooded.get();
          count = stream.read(buffer)) {
        if (onlyTheEnd && into.size() > 8 * KEPT_ERROR_BYTES) {
          byte[] earlier = into.toByteArray();
          int kept = Math.min(earlier.length, KEPT_ERROR_BYTES);
          into.reset();
          into.write(earlier, earlier.length - kept, kept);
        }
        into.write(buffer, 0, count);
        if (total.addAndGet(count) > MAX_OUTPUT_BYTES) {
          flooded.set(true);
        }
      }
      return true;
    } catch (IOException closedByTheKill) {
      return false;
    }
  }

  /** The program with this name on the PATH, or at this path. */
  static Optional<Path> find(String program) {
    Stream<String> folders =
        program.contains("/") || program.contains(File.separator)
            ? Stream.of("")
            : Stream.of(
                Objects.requireNonNullElse(System.getenv("PATH"), "")
                    .split(File.pathSeparator, -1));
    return folders
        .flatMap(
            folder ->
                Stream.of(program, program + ".exe")
                    .map(name -> folder.isEmpty() ? new File(name) : new File(folder, name)))
        .filter(file -> file.isFile() && file.canExecute())
        .findFirst()
        .map(File::toPath);
  }
}
