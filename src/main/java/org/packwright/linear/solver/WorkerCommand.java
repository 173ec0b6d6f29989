package org.packwright.linear.solver;

import java.io.File;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The command line that starts a {@link Worker} on the same Java and the same classes as this
 * process.
 */
final class WorkerCommand {
  /**
   * Names a class-data archive that the worker may share with this process. The launcher sets it.
   */
  private static final String ARCHIVE_PROPERTY = "packwright.archive";

  private WorkerCommand() {}

  static List<String> of(Path socket) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:+SuppressFatalErrorMessage",
                "-XX:-CreateCoredumpOnCrash",
                "-Xms16m",
                "-Xmx" + Math.max(256, Runtime.getRuntime().maxMemory() >> 20) + "m"));
    String archive = System.getProperty(ARCHIVE_PROPERTY);
    if (archive != null) {
      command.add("-XX:SharedArchiveFile=" + archive);
    }
    command.addAll(List.of("-cp", classPath(), Worker.class.getName(), socket.toString()));
    return command;
  }

  /** A build tool or a server may load this library from places that are not on the class path. */
  private static String classPath() {
    Set<String> entries =
        new LinkedHashSet<>(
            List.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)));
    for (String resource :
        List.of(
            "org/packwright/core/Search.class",
            "com/google/ortools/Loader.class",
            "com/google/protobuf/Message.class",
            "com/sun/jna/Platform.class",
            "it/unimi/dsi/fastutil/Arrays.class",
            NativeLibraries.resource())) {
      holder(resource).ifPresent(entries::add);
    }
    entries.remove("");
    return String.join(File.pathSeparator, entries);
  }

  /** The jar or folder that holds the resource. */
  private static Optional<String> holder(String resource) {
    URL url = WorkerCommand.class.getResource("/" + resource);
    if (url == null) {
      return Optional.empty();
    }
    String place =
        url.toString()
            .substring(0, url.toString().length() - resource.length())
            .replaceFirst("^jar:(.*)!/$", "$1");
    try {
      return place.startsWith("file:")
          ? Optional.of(Path.of(new java.net.URI(place)).toString())
          : Optional.empty();
    } catch (URISyntaxException | IllegalArgumentException notAFile) {
      return Optional.empty();
    }
  }
}
