package org.packwright.core.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder that is deleted with all that it holds. */
public record TemporaryFolder(Path folder) implements AutoCloseable {
  public static TemporaryFolder create() throws IOException {
    return new TemporaryFolder(Files.createTempDirectory("packwright"));
  }

  /** Deletes as much as it can: a leftover temporary file is no reason to lose a result. */
  public static void delete(Path folder) {
    try (Stream<Path> paths = Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).forEach(path -> path.toFile().delete());
    } catch (IOException | UncheckedIOException alreadyGone) {
      // Nothing more can be done.
    }
  }

  @Override
  public void close() {
    delete(folder);
  }
}
