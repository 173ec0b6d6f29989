package org.packwright.core.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Ends our child processes, with their descendants, and deletes our temporary files, if this
 * process dies with no chance to do so itself. Where there is no POSIX shell, it does nothing.
 *
 * <p>One shell, started on first use, waits on a pipe that the system closes when we die. It is
 * given a fixed script, process ids, a random tag and a folder, and never a user's text.
 */
public final class Watchdog {
  private static final String SHELL = "/bin/sh";
  private static final String VARIABLE = "PACKWRIGHT_RUN";

  /** Random, since a process id is not unique over time or among containers. */
  private static final String OWNER =
      Long.toHexString(ThreadLocalRandom.current().nextLong())
          + "-"
          + ProcessHandle.current().pid();

  /**
   * Each line on the pipe lists all our running children, with a dash for one that is starting. A
   * process is stopped before its children are listed, so that it cannot start more. The tag then
   * finds those whose parents have ended, where there is a /proc. A link in our folder has the name
   * of a temporary file, and leads to the folder that holds it.
   */
  private static final String SCRIPT =
      """
      trap '' HUP INT QUIT TERM
      running=
      while read -r line; do running=$line; done
      matching() {
        for file in $(printf '%s\\n' /proc/[0-9]*/"$1" | xargs grep -ls -e "$2"); do
          file=${file%/*}
          echo "${file##*/}"
        done
      }
      children() {
        if [ -r /proc/self/status ]; then matching status "^PPid:[[:space:]]*$1\\$"; else pgrep -P "$1"; fi
      }
      end_tree() {
        kill -s STOP "$1" || return
        for child in $(children "$1"); do end_tree "$child"; done
        kill -s KILL "$1"
      }
      for root in $running; do [ "$root" = - ] || end_tree "$root"; done
      quiet=0
      rounds=0
      while [ -n "$running" ] && [ $quiet -lt 2 ] && [ $((rounds += 1)) -le 50 ]; do
        quiet=$((quiet + 1))
        for tagged in $(matching environ "$1"); do quiet=0; end_tree "$tagged"; done
      done
      for link in "$2"/.*.tmp; do [ ! -h "$link" ] || rm -f -- "$link/${link##*/}"; done
      [ ! -d "$2" ] || rm -rf -- "$2"
      """;

  private static final Set<Child> CHILDREN = new LinkedHashSet<>();
  private static boolean tried;
  private static long tags;
  private static @Nullable OutputStream pipe;
  private static @Nullable Path folder;

  private Watchdog() {}

  /** A child process that the watchdog ends if we die before {@link #close}. */
  public static final class Child implements AutoCloseable {
    private final String tag;
    private @Nullable Process process;

    private Child(String tag) {
      this.tag = tag;
    }

    public Process process() {
      return requireNonNull(process);
    }

    /** The entry in the environment that this process and its descendants alone have. */
    public String environmentEntry() {
      return VARIABLE + "=" + tag;
    }

    /** Call it as soon as the process has ended, since the system may give its id to another. */
    @Override
    public void close() {
      release(this);
    }
  }

  /** Starts the process under watch. */
  public static Child start(ProcessBuilder builder) throws IOException {
    Child child = announce();
    builder.environment().put(VARIABLE, child.tag);
    try {
      started(child, builder.start());
      return child;
    } catch (IOException | RuntimeException failure) {
      child.close();
      throw failure;
    }
  }

  private static synchronized Child announce() {
    startOnce();
    Child child = new Child(OWNER + "-" + ++tags);
    CHILDREN.add(child);
    report();
    return child;
  }

  private static synchronized void started(Child child, Process process) {
    child.process = process;
    report();
  }

  private static synchronized void release(Child child) {
    if (CHILDREN.remove(child)) {
      report();
    }
  }

  /** A private folder that is deleted however this process ends; empty if there can be none. */
  public static synchronized Optional<Path> folder() {
    startOnce();
    // A cleaner of old temporary files may have taken it from a program that runs for weeks.
    return Optional.ofNullable(folder).filter(Files::isDirectory);
  }

  /** A temporary folder that does not outlive this process. */
  public static synchronized TemporaryFolder temporary() throws IOException {
    Optional<Path> parent = folder();
    return parent.isPresent()
        ? new TemporaryFolder(Files.createTempDirectory(parent.get(), "run"))
        : TemporaryFolder.create();
  }

  /**
   * Has a file named {@code .*.tmp} deleted if we are killed.
   *
   * @return what ends the watch
   */
  public static Runnable deleteIfKilled(Path file) {
    try {
      Optional<Path> own = folder();
      if (own.isPresent()) {
        Path link = own.get().resolve(file.getFileName().toString());
        Files.createSymbolicLink(link, requireNonNull(file.toAbsolutePath().getParent()));
        return () -> link.toFile().delete();
      }
    } catch (IOException | ProviderMismatchException cannotLink) {
      // The file is written all the same.
    }
    return () -> {};
  }

  private static void startOnce() {
    if (tried) {
      return;
    }
    tried = true;
    if (File.separatorChar != '/' || !new File(SHELL).canExecute()) {
      return;
    }
    Optional<Path> created = temporaryFolder();
    try {
      pipe = shell(created).start().getOutputStream();
      folder = created.orElse(null);
      Runtime.getRuntime().addShutdownHook(new Thread(Watchdog::dismissIfIdle));
    } catch (IOException cannotStart) {
      created.ifPresent(TemporaryFolder::delete);
    } catch (IllegalStateException alreadyShuttingDown) {
      // The watchdog then ends when the pipe closes.
    }
  }

  private static Optional<Path> temporaryFolder() {
    try {
      return Optional.of(TemporaryFolder.create().folder().toAbsolutePath());
    } catch (IOException unwritable) {
      return Optional.empty();
    }
  }

  private static ProcessBuilder shell(Optional<Path> toDelete) {
    List<String> command = new ArrayList<>();
    // In a session of its own, it survives a signal to our whole process group.
    Stream.of("/usr/bin/setsid", "/bin/setsid")
        .filter(program -> new File(program).canExecute())
        .findFirst()
        .ifPresent(command::add);
    command.addAll(
        List.of(
            SHELL,
            "-c",
            SCRIPT,
            "packwright-watchdog",
            VARIABLE + "=" + OWNER + "-",
            toDelete.map(Path::toString).orElse("")));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(new File("/"))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // Nothing of the user's may change the script, and we may ourselves carry a tag.
    builder.environment().clear();
    builder.environment().put("LC_ALL", "C");
    builder
        .environment()
        .put("PATH", "/usr/bin:/bin:" + Objects.requireNonNullElse(System.getenv("PATH"), "/bin"));
    return builder;
  }

  private static void report() {
    if (pipe == null) {
      return;
    }
    StringBuilder line = new StringBuilder();
    for (Child child : CHILDREN) {
      Process process = child.process;
      line.append(process != null && process.isAlive() ? process.pid() + " " : "- ");
    }
    try {
      pipe.write(line.append('\n').toString().getBytes(UTF_8));
      pipe.flush();
    } catch (IOException watchdogIsGone) {
      pipe = null;
    }
  }

  /**
   * Java's exit waits 0.3 s while a child lives. After Ctrl-C, though, solvers and their files are
   * still needed for the report, so a watchdog with work to do is left until we are gone.
   */
  private static synchronized void dismissIfIdle() {
    if (!CHILDREN.isEmpty() || (folder != null && !folder.toFile().delete()) || pipe == null) {
      return;
    }
    try {
      pipe.close();
    } catch (IOException watchdogIsGone) {
      // That was the aim.
    }
    pipe = null;
  }
}
