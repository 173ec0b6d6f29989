package org.packwright.cli;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.io.Folders;
import org.packwright.io.InstanceReader;
import org.packwright.io.Loaded;
import org.packwright.io.ReadOptions;
import org.packwright.io.TextFiles;
import picocli.CommandLine.Option;

/** The options on reading instances. */
final class InputOptions {
  @Option(
      names = "--input-format",
      paramLabel = "FORMAT",
      description = "The file's format; normally told from its content. See: packwright list")
  @Nullable String format;

  @Option(
      names = "--problem",
      paramLabel = "PROBLEM",
      description = "Read the file as this problem.")
  @Nullable String problem;

  @Option(names = "--capacity", paramLabel = "C", description = "Supply or replace the capacity.")
  @Nullable BigDecimal capacity;

  @Option(
      names = "--graph",
      paramLabel = "FILE",
      description = "A second file with the arcs, edges or conflicts.")
  @Nullable String graph;

  @Option(names = "--from", paramLabel = "ID", description = "A path's first item.")
  @Nullable String from;

  @Option(names = "--to", paramLabel = "ID", description = "A path's last item.")
  @Nullable String to;

  @Option(
      names = "--decimals",
      paramLabel = "N",
      description = "Round numbers to N decimals on reading.")
  @Nullable Integer decimals;

  @Option(names = "--id-column", paramLabel = "HEADING", description = "A table's column of ids.")
  @Nullable String idColumn;

  @Option(
      names = "--weight-column",
      paramLabel = "HEADING",
      description = "A table's column of weights.")
  @Nullable String weightColumn;

  @Option(
      names = "--value-column",
      paramLabel = "HEADING",
      description = "A table's column of values.")
  @Nullable String valueColumn;

  @Option(
      names = "--decimal-mark",
      paramLabel = ".|,",
      description = "A table's decimal mark; the other then parts thousands.")
  @Nullable Character decimalMark;

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description = "Take only the instance with this name.")
  @Nullable String name;

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.defaults();
    options = format == null ? options : options.withFormat(format);
    options = problem == null ? options : options.withProblem(problem);
    options = capacity == null ? options : options.withCapacity(capacity);
    options = graph == null ? options : options.withGraph(TextFiles.path(graph));
    options = from == null ? options : options.withFrom(from);
    options = to == null ? options : options.withTo(to);
    options = idColumn == null ? options : options.withColumn("id", idColumn);
    options = weightColumn == null ? options : options.withColumn("weight", weightColumn);
    options = valueColumn == null ? options : options.withColumn("value", valueColumn);
    options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
    return decimals == null ? options : options.withDecimals(decimals);
  }

  private List<Loaded> chosen(List<Loaded> all) {
    return all.stream().filter(loaded -> name == null || loaded.name().equals(name)).toList();
  }

  /** All the files that are read: these, and the graph's. */
  List<String> withGraph(List<String> files) {
    return Stream.concat(files.stream(), Stream.ofNullable(graph)).toList();
  }

  /** The chosen instances of one file. */
  List<Loaded> read(String file) {
    List<Loaded> chosen = chosen(InstanceReader.read(file, readOptions()));
    if (chosen.isEmpty()) {
      throw noneNamed().in(file);
    }
    return chosen;
  }

  private InputException noneNamed() {
    return new InputException(
        name == null
            ? "found no instance in a known format; name the files, or see: packwright list"
            : "no instance is named " + Text.excerpt(name) + "; check --instance");
  }

  Loaded readOne(String file) {
    List<Loaded> chosen = read(file);
    if (chosen.size() > 1) {
      throw new InputException(
              "it holds "
                  + chosen.size()
                  + " instances; choose one, as with --instance "
                  + Text.printable(chosen.get(0).name()))
          .in(file);
    }
    return chosen.get(0);
  }

  /**
   * Does the job on each instance under the paths. A bad file is reported, and does not stop the
   * rest.
   */
  Exit forEach(List<String> paths, Console console, Function<Loaded, Exit> job) {
    ReadOptions options = readOptions();
    Exit exit = Exit.DONE;
    for (String path : paths) {
      boolean folder = !path.equals(TextFiles.STANDARD_INPUT) && new File(path).isDirectory();
      boolean any = false;
      for (String file : folder ? Folders.filesUnder(Path.of(path)) : List.of(path)) {
        if (console.isInterrupted()) {
          return exit.and(Exit.UNDECIDED);
        }
        List<Loaded> instances;
        try {
          instances = folder ? inFolder(file, options, console) : read(file);
        } catch (InputException bad) {
          console.warn(String.valueOf(bad.getMessage()));
          exit = exit.and(Exit.BAD_INPUT);
          any = true;
          continue;
        }
        for (Loaded instance : instances) {
          any = true;
          exit = exit.and(console.isInterrupted() ? Exit.UNDECIDED : job.apply(instance));
        }
      }
      if (!any) {
        console.warn(String.valueOf(noneNamed().in(path).getMessage()));
        exit = exit.and(Exit.BAD_INPUT);
      }
    }
    return exit;
  }

  private List<Loaded> inFolder(String file, ReadOptions options, Console console) {
    List<Loaded> all = InstanceReader.readIfKnown(file, options);
    if (all.isEmpty() && !file.matches("(?is).*\\.md")) {
      console.warn(Text.printable(file) + ": skipped, not an instance file");
    }
    return chosen(all);
  }
}
