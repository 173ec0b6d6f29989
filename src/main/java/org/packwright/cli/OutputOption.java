package org.packwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.core.Instance;
import org.packwright.io.AtomicFile;
import org.packwright.io.JsonWriter;
import org.packwright.io.TextFiles;
import org.packwright.problem.Documents;
import picocli.CommandLine.Option;

/** The option that names an output file. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. It is replaced whole or not at all.")
  @Nullable String file;

  /** The file, unless there is none or it is standard output. It must not be one of the inputs. */
  Optional<Path> path(List<String> inputs) {
    return Optional.ofNullable(file)
        .filter(name -> !name.equals("-"))
        .map(name -> apartFrom(inputs, name));
  }

  /** Refuses, before any long work, a file that is an input or cannot be written. */
  static void checkWritable(List<String> inputs, @Nullable String file) {
    if (file != null && !file.equals("-")) {
      Path path = apartFrom(inputs, file);
      // Opening a pipe to try it would use up its reader.
      if (!Files.exists(path) || Files.isRegularFile(path) || Files.isDirectory(path)) {
        AtomicFile.open(path).close();
      }
    }
  }

  private static Path apartFrom(List<String> inputs, String output) {
    Path path = TextFiles.path(output);
    for (String input : inputs) {
      if (isSame(path, TextFiles.path(input))) {
        throw new InputException("this is an input file; write to another").in(output);
      }
    }
    return path;
  }

  private static boolean isSame(Path a, Path b) {
    try {
      return Files.isRegularFile(a) && Files.isSameFile(a, b);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  /** Writes to the file, or else to standard output. */
  void write(List<String> inputs, Console console, AtomicFile.Content content) {
    path(inputs)
        .ifPresentOrElse(path -> AtomicFile.write(path, content), () -> console.write(content));
  }

  /** Writes one instance as a page, unless it is to be a line; several, one on each line. */
  void writeInstances(
      List<String> inputs,
      Console console,
      List<? extends Instance<?>> instances,
      boolean asLines) {
    AtomicFile.TextContent text =
        out -> {
          for (Instance<?> instance : instances) {
            if (asLines || instances.size() > 1) {
              out.append(JsonWriter.line(Documents.write(instance))).append('\n');
            } else {
              JsonWriter.page(Documents.write(instance), out);
            }
          }
        };
    write(inputs, console, AtomicFile.inUtf8(text));
  }
}
