package org.packwright.linear.solver;

import com.google.ortools.Loader;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.packwright.core.Scratch;

/** Loads OR-Tools from a copy in the user's cache. Its own loader unpacks 69 MB at every start. */
final class NativeLibraries {
  private static final String LIBRARY = System.mapLibraryName("jniortools");

  private NativeLibraries() {}

  static void load() {
    try {
      System.load(unpacked().resolve(LIBRARY).toString());
    } catch (IOException | UnsatisfiedLinkError | InvalidPathException noUsableCache) {
      Loader.loadNativeLibraries();
    }
  }

  /** The library's name as a resource, such as {@code ortools-linux-x86-64/libjniortools.so}. */
  static String resource() {
    String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
    String family =
        system.startsWith("mac") ? "darwin" : system.startsWith("windows") ? "win32" : "linux";
    String processor =
        System.getProperty("os.arch", "").replace("amd64", "x86-64").replace('_', '-');
    return "ortools-" + family + "-" + processor + "/" + LIBRARY;
  }

  private static Path unpacked() throws IOException {
    URL library = ClassLoader.getSystemResource(resource());
    if (library == null || !(library.openConnection() instanceof JarURLConnection jar)) {
      throw new NoSuchFileException(resource());
    }
    Path folder = cache().resolve("ortools-" + Long.toHexString(jar.getJarEntry().getCrc()));
    if (Files.isRegularFile(folder.resolve(LIBRARY))) {
      return folder;
    }
    // The folder appears whole or not at all, even when several workers start at once.
    Path partial = Files.createTempDirectory(Files.createDirectories(cache()), "unpacking");
    try {
      unpack(jar.getJarFile(), resource().substring(0, resource().indexOf('/') + 1), partial);
      Files.move(partial, folder, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException maybeLostTheRace) {
      if (!Files.isRegularFile(folder.resolve(LIBRARY))) {
        throw maybeLostTheRace;
      }
    } finally {
      Scratch.delete(partial);
    }
    return folder;
  }

  private static void unpack(JarFile jar, String prefix, Path folder) throws IOException {
    for (JarEntry entry :
        jar.stream()
            .filter(each -> each.getName().startsWith(prefix) && !each.isDirectory())
            .toList()) {
      try (InputStream content = jar.getInputStream(entry)) {
        Files.copy(content, folder.resolve(Path.of(entry.getName()).getFileName()));
      }
    }
  }

  private static Path cache() {
    String configured = System.getenv("XDG_CACHE_HOME");
    Path base =
        configured == null || configured.isEmpty()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(configured);
    return base.resolve("packwright").toAbsolutePath();
  }
}
