package org.packwright.core.system;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Threads that never keep the program from ending. */
public final class Threads {
  private static final ExecutorService POOL = Executors.newCachedThreadPool(Threads::daemon);
  private static final ScheduledExecutorService CLOCK =
      Executors.newSingleThreadScheduledExecutor(Threads::daemon);

  private Threads() {}

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "packwright");
    thread.setDaemon(true);
    return thread;
  }

  /** Runs a moment's work, which throws nothing, after a delay. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static void after(Duration delay, Runnable work) {
    CLOCK.schedule(work, delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** Starts the work, whose result or failure goes to a future that exists already. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static <T> void completeWith(CompletableFuture<T> future, Supplier<T> work) {
    future.completeAsync(work, POOL);
  }

  public static <T> CompletableFuture<T> start(Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, POOL);
  }

  public static CompletableFuture<Void> run(Runnable work) {
    return CompletableFuture.runAsync(work, POOL);
  }

  /** The work's result, or what it threw. */
  public static <T> T join(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (java.util.concurrent.CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  /**
   * Runs the work on so many threads, of which this one is number 0, and waits for all. If one
   * throws, {@code stop} should make the others return; then its failure is thrown here.
   */
  public static void together(int threads, IntConsumer work, Runnable stop) {
    IntConsumer guarded =
        thread -> {
          try {
            work.accept(thread);
          } catch (RuntimeException | Error failure) {
            stop.run();
            throw failure;
          }
        };
    CompletableFuture<Void> others =
        CompletableFuture.allOf(
            IntStream.range(1, threads)
                .mapToObj(thread -> run(() -> guarded.accept(thread)))
                .toArray(CompletableFuture<?>[]::new));
    try {
      guarded.accept(0);
    } finally {
      join(others);
    }
  }

  public static void launch(Runnable work) {
    POOL.execute(work);
  }

  /**
   * Waits a moment for the work to end, and tells whether it has. An interrupt does not cut the
   * wait short, but stays set for the caller to act on.
   */
  public static boolean await(Future<?> work, Duration patience) {
    boolean interrupted = Thread.interrupted();
    try {
      work.get(patience.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupt) {
      interrupted = true;
    } catch (ExecutionException | TimeoutException told) {
      // The result says which.
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    return work.isDone();
  }
}
