package org.packwright.linear.solver;

import java.io.IOException;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;
import org.packwright.core.Options;
import org.packwright.core.Search;
import org.packwright.core.Sense;
import org.packwright.linear.LinearModel;
import org.packwright.linear.ModelBuilder;

/** Keeps idle worker processes, so that only the first model pays for a start. */
public final class WorkerPool {
  private static final Deque<WorkerProcess> IDLE = new ConcurrentLinkedDeque<>();
  private static volatile @Nullable String unavailable;

  private WorkerPool() {}

  /** Returns once a worker is ready, or is known not to start. */
  static synchronized void warmUp() {
    take().ifPresent(IDLE::push);
  }

  /** Whether a model could be solved now without waiting for a process to start. */
  public static boolean hasIdleWorker() {
    return !IDLE.isEmpty();
  }

  static Answer solve(Backend backend, CpSatSetup setup, LinearModel model, Search<?> search) {
    Optional<WorkerProcess> worker = take();
    if (worker.isEmpty()) {
      return Answer.without(
          Answer.Ending.REFUSED,
          "OR-Tools cannot start here ("
              + unavailable
              + "). It needs 64-bit Linux with glibc, macOS or Windows, and a cache or temporary"
              + " folder from which libraries may load: set XDG_CACHE_HOME to one. The native"
              + " methods and choco work without it");
    }
    Answer answer = worker.get().solve(Request.of(backend, setup, model, search), search);
    if (worker.get().isAlive()) {
      IDLE.push(worker.get());
    }
    return answer;
  }

  /**
   * Ends the idle workers now. Left alone, they end with this process, but the JVM waits a moment
   * for them.
   */
  public static void close() {
    for (WorkerProcess worker = IDLE.poll(); worker != null; worker = IDLE.poll()) {
      worker.kill();
    }
  }

  /** Solves an empty model in this process, so that its class archive serves the workers too. */
  public static void loadWorkerClasses() {
    NativeLibraries.load();
    Search<Void> search = new Search<>(Sense.MAXIMISE, Options.defaults());
    LinearModel model = new ModelBuilder(Sense.MAXIMISE, 0, search).build();
    Backend.GENERAL.forEach(
        backend ->
            Worker.solve(
                Worker.engine(backend),
                Request.of(backend, CpSatSetup.PRESOLVE, model, search),
                values -> {}));
  }

  private static Optional<WorkerProcess> take() {
    for (WorkerProcess idle = IDLE.poll(); idle != null; idle = IDLE.poll()) {
      if (idle.isAlive()) {
        return Optional.of(idle);
      }
    }
    try {
      return unavailable == null ? Optional.of(WorkerProcess.start()) : Optional.empty();
    } catch (IOException failure) {
      unavailable = String.valueOf(failure.getMessage());
      return Optional.empty();
    }
  }
}
