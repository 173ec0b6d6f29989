package org.packwright.bench;

import static java.util.stream.Collectors.toMap;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.packwright.core.system.ResidentMemory;
import org.packwright.core.system.Threads;

/**
 * Watches a run's peak memory: the growth of the Java heap, garbage included, and the growth in
 * resident size of child processes. The second is sampled, and only on Linux.
 */
final class HeldMemory {
  private static final Duration SAMPLE = Duration.ofMillis(40);

  private final List<MemoryPoolMXBean> pools =
      ManagementFactory.getMemoryPoolMXBeans().stream()
          .filter(pool -> pool.getType() == MemoryType.HEAP)
          .toList();
  private final Map<ProcessHandle, Long> bytesBefore =
      ProcessHandle.current().descendants().collect(toMap(child -> child, ResidentMemory::bytes));
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private final CompletableFuture<Long> childrensPeak;
  private final long heapBefore;

  HeldMemory() {
    System.gc();
    pools.forEach(MemoryPoolMXBean::resetPeakUsage);
    heapBefore = heapPeak();
    childrensPeak = Threads.start(this::sample);
  }

  /** Ends the watch. */
  long peakBytes() {
    over.complete(true);
    return heapPeak() - heapBefore + Threads.join(childrensPeak);
  }

  private long heapPeak() {
    return pools.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();
  }

  private long sample() {
    long peak = 0;
    boolean last = false;
    while (!last) {
      last = Threads.await(over, SAMPLE);
      peak =
          Math.max(
              peak,
              ProcessHandle.current()
                  .descendants()
                  .mapToLong(
                      child ->
                          Math.max(
                              0, ResidentMemory.bytes(child) - bytesBefore.getOrDefault(child, 0L)))
                  .sum());
    }
    return peak;
  }
}
