package org.packwright.run.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.packwright.core.Search;
import org.packwright.core.system.Threads;

/** A program that stays alive, and answers each line that it is given with one line. */
final class Conversation implements AutoCloseable {
  private static final Duration POLL = Duration.ofMillis(10);

  private final Subprocess program;
  private final OutputStream questions;
  private final InputStream answers;
  private final CompletableFuture<Boolean> errorsDrained;

  Conversation(List<String> command) throws IOException {
    program = Subprocess.start(new ProcessBuilder(command));
    questions = program.process().getOutputStream();
    answers = program.process().getInputStream();
    errorsDrained = program.drainErrors();
  }

  /** As if the program had run on this line alone. Unless it answers, it is ended. */
  Subprocess.Finished ask(String line, Search<?> search) {
    program.forgetErrors();
    ByteArrayOutputStream answer = new ByteArrayOutputStream();
    CompletableFuture<Boolean> answered = Threads.start(() -> exchange(line, answer));
    while (!Threads.await(answered, POLL)) {
      if (search.stopReason().isPresent()) {
        Subprocess.Finished stopped = program.awaitEnd(errorsDrained, search);
        // It may have answered when it was asked to end.
        Threads.await(answered, POLL);
        return stopped.withOutput(answer.toString(UTF_8));
      }
    }
    if (answer.size() > Subprocess.MAX_OUTPUT_BYTES) {
      close();
      return new Subprocess.Finished(Subprocess.End.FLOODED, 0, "", "");
    } else if (answered.join()) {
      return new Subprocess.Finished(Subprocess.End.EXITED, 0, answer.toString(UTF_8), "");
    }
    return program.awaitEnd(errorsDrained, search).withOutput(answer.toString(UTF_8));
  }

  /** Further lines that are waiting count as part of the answer, and not as the next one. */
  private boolean exchange(String line, ByteArrayOutputStream answer) {
    try {
      questions.write((line + "\n").getBytes(UTF_8));
      questions.flush();
      boolean hasWords = false;
      for (int next = answers.read(); next >= 0; next = answers.read()) {
        answer.write(next);
        hasWords |= next > ' ';
        if ((next == '\n' && hasWords && answers.available() == 0)
            || answer.size() > Subprocess.MAX_OUTPUT_BYTES) {
          return true;
        }
      }
      return false;
    } catch (IOException ended) {
      return false;
    }
  }

  boolean isAlive() {
    return program.process().isAlive();
  }

  @Override
  public void close() {
    program.close();
  }
}
