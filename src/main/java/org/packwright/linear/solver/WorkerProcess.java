package org.packwright.linear.solver;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.packwright.core.ResidentMemory;
import org.packwright.core.Search;
import org.packwright.core.Threads;

/**
 * The parent's end of a {@link Worker}. A solver that overruns a limit is interrupted, then killed.
 */
final class WorkerProcess {
  private static final Duration POLL = Duration.ofMillis(25);
  private static final Duration GRACE = Duration.ofMillis(600);

  /** What a worker takes before it has a model. */
  private static final long IDLE_BYTES = 300L << 20;

  private final Process process;
  private final DataOutputStream requests;
  private final DataInputStream answers;
  private volatile boolean killed;

  private WorkerProcess(Process process, SocketChannel socket) {
    this.process = process;
    requests = new DataOutputStream(new BufferedOutputStream(process.getOutputStream(), 1 << 16));
    answers = new DataInputStream(new BufferedInputStream(Channels.newInputStream(socket)));
  }

  static WorkerProcess start() throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
      Path address = ((UnixDomainSocketAddress) server.bind(null).getLocalAddress()).getPath();
      try {
        Process process =
            new ProcessBuilder(WorkerCommand.of(address))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        CompletableFuture<SocketChannel> connected = Threads.start(() -> accept(server));
        while (!Threads.await(connected, POLL)) {
          if (!process.isAlive()) {
            throw new IOException("the worker process ended with status " + process.exitValue());
          }
        }
        return new WorkerProcess(process, connected.join()).greeted();
      } finally {
        Files.deleteIfExists(address);
      }
    }
  }

  private static SocketChannel accept(ServerSocketChannel server) {
    try {
      return server.accept();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private WorkerProcess greeted() throws IOException {
    answers.readBoolean();
    Answer greeting = Answer.read(answers);
    if (greeting.ending == Answer.Ending.REFUSED) {
      kill();
      throw new IOException(greeting.message);
    }
    return this;
  }

  boolean isAlive() {
    return !killed && process.isAlive();
  }

  void kill() {
    killed = true;
    // Through the handle: Process.destroy would wait for a write to the worker that may be stuck.
    process.toHandle().destroyForcibly();
  }

  Answer solve(Request request, Search<?> search) {
    AtomicBoolean sent = new AtomicBoolean();
    CompletableFuture<Answer> exchange = Threads.start(() -> exchange(request, sent));
    Optional<String> stop = Optional.empty();
    Duration stoppedAt = Duration.ZERO;
    while (!Threads.await(exchange, POLL)) {
      if (stop.isEmpty()) {
        stop =
            search
                .stopReason()
                .or(
                    () ->
                        search.affords(ResidentMemory.bytes(process.toHandle()) - IDLE_BYTES)
                            ? Optional.empty()
                            : Optional.of(search.memoryLimitReached()));
        stoppedAt = search.elapsed();
      }
      if (stop.isPresent() && search.elapsed().minus(stoppedAt).compareTo(GRACE) > 0) {
        kill();
      } else if (stop.isPresent() && sent.get()) {
        interrupt();
      }
    }
    Answer answer = exchange.join();
    if (stop.isEmpty()) {
      return answer;
    }
    // A solver may keep its large heap.
    if (stop.get().equals(search.memoryLimitReached())) {
      kill();
    }
    boolean concluded =
        answer.ending == Answer.Ending.OPTIMAL || answer.ending == Answer.Ending.INFEASIBLE;
    return concluded
        ? answer
        : new Answer(Answer.Ending.STOPPED, answer.values, answer.bound, stop.get());
  }

  private Answer exchange(Request request, AtomicBoolean sent) {
    long[] latest = null;
    try {
      requests.write(Worker.SOLVE);
      request.write(requests);
      requests.flush();
      sent.set(true);
      while (true) {
        boolean last = answers.readBoolean();
        Answer answer = Answer.read(answers);
        latest = answer.values == null ? latest : answer.values;
        if (last) {
          return new Answer(answer.ending, latest, answer.bound, answer.message);
        }
      }
    } catch (IOException lost) {
      kill();
      closeQuietly();
      return new Answer(
          Answer.Ending.FAILED, latest, OptionalLong.empty(), "its process ended unexpectedly");
    }
  }

  private void closeQuietly() {
    try {
      answers.close();
    } catch (IOException alreadyClosed) {
      // The worker is dead either way.
    }
  }

  private void interrupt() {
    try {
      requests.write(Worker.INTERRUPT);
      requests.flush();
    } catch (IOException lost) {
      kill();
    }
  }
}
