package org.packwright.run.external;

import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import org.packwright.core.data.Decimals;

/**
 * A program's processes. A child whose parent has ended is nobody's descendant, so on Linux they
 * are also found by a tag in the environment that they inherit.
 */
final class ProcessTree {
  private static final Duration PAUSE = Duration.ofMillis(1);
  private static final int MAX_ROUNDS = 500;
  private static final int MAX_READS = 50;
  private static final boolean HAS_PROC = new File("/proc/self/environ").exists();

  private final String tag;
  private final Set<ProcessHandle> seen = new HashSet<>();

  /** Takes the entry in the environment that marks the program's processes. */
  ProcessTree(String tag) {
    this.tag = tag;
  }

  /** Notes the present descendants, where no tag can find them later. */
  void remember(Process root) {
    if (!HAS_PROC) {
      root.descendants().forEach(seen::add);
    }
  }

  void kill(Process root) {
    if (root.isAlive()) {
      root.descendants().forEach(seen::add);
    }
    root.toHandle().destroyForcibly();
    seen.forEach(ProcessHandle::destroyForcibly);
    // Until none is left: a process takes a moment to end, and may start another meanwhile.
    for (int round = 0; HAS_PROC && round < MAX_ROUNDS && killTagged(root.pid()); round++) {
      LockSupport.parkNanos(PAUSE.toNanos());
    }
  }

  private boolean killTagged(long rootPid) {
    boolean any = false;
    // Ids rise until they wrap round, so mostly only the few after the root's need a look.
    boolean wrapped = latestPid() < rootPid;
    for (String name : Objects.requireNonNullElse(new File("/proc").list(), new String[0])) {
      if (Character.isDigit(name.charAt(0))
          && (wrapped || Long.parseLong(name) > rootPid)
          && environment(name).contains(tag + "\0")) {
        any |=
            ProcessHandle.of(Long.parseLong(name))
                .map(ProcessHandle::destroyForcibly)
                .orElse(false);
      }
    }
    return any;
  }

  /** While a process changes its program, its environment reads as empty or cut short. */
  private static String environment(String pid) {
    String before = "";
    for (int round = 0; round < MAX_READS; round++) {
      String now = read("/proc/" + pid + "/environ");
      boolean settled =
          now.isEmpty() ? !new File("/proc/" + pid + "/exe").exists() : now.equals(before);
      if (settled) {
        return now;
      } else if (now.isEmpty()) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      before = now;
    }
    return before;
  }

  private static long latestPid() {
    String load = read("/proc/loadavg").strip();
    return Decimals.parse(load.substring(load.lastIndexOf(' ') + 1))
        .map(BigDecimal::longValue)
        .orElse(0L);
  }

  private static String read(String file) {
    try {
      return new String(
          Files.readAllBytes(Path.of(file)), java.nio.charset.StandardCharsets.ISO_8859_1);
    } catch (IOException goneOrNotOurs) {
      return "";
    }
  }
}
