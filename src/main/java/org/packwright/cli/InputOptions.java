package org.packwright.cli;

import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.core.Sense;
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
      names = {"--maximise", "--maximize"},
      paramLabel = "HEADING",
      description = "Read a table as a general-knapsack, and seek this column's largest total.")
  @Nullable String maximise;

  @Option(
      names = {"--minimise", "--minimize"},
      paramLabel = "HEADING",
      description = "The same for the smallest total. With neither, count is minimised.")
  @Nullable String minimise;

  @Option(
      names = "--limit",
      paramLabel = "LIMIT",
      description =
          "A limit on a table, such as 'Cost <= 700', '10 <= Hours <= 40', 'count = 1 per Team' or"
              + " 'count >= 2 where Team = Red'. May be repeated.")
  List<String> limits = new ArrayList<>();

  @Option(
      names = "--copies",
      paramLabel = "N|any",
      description = "The most copies of each of a table's items. Default: 1.")
  @Nullable String copies;

  @Option(
      names = "--graph-links",
      paramLabel = "needs|conflicts",
      description = "What the graph holds, for a general-knapsack.")
  @Nullable String graphLinks;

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
      names = "--needs-column",
      paramLabel = "HEADING",
      description = "A table's column of the items that each one needs.")
  @Nullable String needsColumn;

  @Option(
      names = "--conflicts-column",
      paramLabel = "HEADING",
      description = "A table's column of the items that each one excludes.")
  @Nullable String conflictsColumn;

  @Option(
      names = "--quantity-column",
      paramLabel = "HEADING",
      description = "A table's column of the most copies of each item.")
  @Nullable String quantityColumn;

  @Option(
      names = "--min-column",
      paramLabel = "HEADING",
      description = "A table's column of the fewest copies of each item.")
  @Nullable String minColumn;

  @Option(
      names = "--required-column",
      paramLabel = "HEADING",
      description = "A table's column that says yes for each must-have.")
  @Nullable String requiredColumn;

  @Option(
      names = "--length-column",
      paramLabel = "HEADING",
      description = "A graph's column or attribute of lengths.")
  @Nullable String lengthColumn;

  @Option(
      names = "--ignore-column",
      paramLabel = "HEADING",
      description = "A column or attribute to leave out without a warning. May be repeated.")
  List<String> ignored = new ArrayList<>();

  @Option(
      names = "--totals",
      paramLabel = "refuse|skip|item",
      description = "What to do with a row that totals others. Default: refuse.")
  ReadOptions.Totals totals = ReadOptions.Totals.REFUSE;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet with the items.")
  @Nullable String sheet;

  @Option(
      names = "--graph-sheet",
      paramLabel = "NAME",
      description = "The sheet with the links, where --graph is a workbook.")
  @Nullable String graphSheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The text's encoding, such as windows-1251; normally detected.")
  @Nullable String encoding;

  @Option(names = "--strict", description = "Refuse a file that would be read with a warning.")
  boolean strict;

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

  boolean keepsTable;

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.defaults().withTotals(totals).withStrict(strict);
    for (String heading : ignored) {
      options = options.withIgnoredColumn(heading);
    }
    if (maximise != null && minimise != null) {
      throw new InputException("there is one objective; give either --maximise or --minimise");
    }
    for (String limit : limits) {
      options = options.withLimit(limit);
    }
    options = maximise == null ? options : options.withObjective(Sense.MAXIMISE, maximise);
    options = minimise == null ? options : options.withObjective(Sense.MINIMISE, minimise);
    options = copies == null ? options : options.withCopies(copies);
    options = graphLinks == null ? options : options.withGraphLinks(graphLinks);
    options = quantityColumn == null ? options : options.withColumn("quantity", quantityColumn);
    options = minColumn == null ? options : options.withColumn("min", minColumn);
    options = requiredColumn == null ? options : options.withColumn("required", requiredColumn);
    options = keepsTable ? options.withTableKept() : options;
    options = sheet == null ? options : options.withSheet(sheet);
    options = graphSheet == null ? options : options.withGraphSheet(graphSheet);
    options = encoding == null ? options : options.withEncoding(encoding);
    options = format == null ? options : options.withFormat(format);
    options = problem == null ? options : options.withProblem(problem);
    options = capacity == null ? options : options.withCapacity(capacity);
    options = graph == null ? options : options.withGraph(TextFiles.path(graph));
    options = from == null ? options : options.withFrom(from);
    options = to == null ? options : options.withTo(to);
    options = idColumn == null ? options : options.withColumn("id", idColumn);
    options = weightColumn == null ? options : options.withColumn("weight", weightColumn);
    options = valueColumn == null ? options : options.withColumn("value", valueColumn);
    options = needsColumn == null ? options : options.withColumn("needs", needsColumn);
    options = conflictsColumn == null ? options : options.withColumn("conflicts", conflictsColumn);
    options = lengthColumn == null ? options : options.withColumn("length", lengthColumn);
    options = decimalMark == null ? options : options.withDecimalMark(decimalMark);
    return decimals == null ? options : options.withDecimals(decimals);
  }

  private List<Loaded> chosen(List<Loaded> all, Console console) {
    List<Loaded> chosen =
        all.stream().filter(loaded -> name == null || loaded.name().equals(name)).toList();
    warn(chosen, console);
    return chosen;
  }

  static void warn(List<Loaded> all, Console console) {
    all.stream()
        .flatMap(
            loaded ->
                loaded.warnings().stream()
                    .map(warning -> "warning: " + Text.printable(loaded.file()) + ": " + warning))
        .distinct()
        .forEach(console::warn);
  }

  /** The chosen instances of one file. */
  List<Loaded> read(String file, Console console) {
    List<Loaded> chosen = chosen(InstanceReader.read(file, readOptions()), console);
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

  Loaded readOne(String file, Console console) {
    List<Loaded> chosen = read(file, console);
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
          instances = folder ? inFolder(file, options, console) : read(file, console);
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
    if (Stream.of("/dev/stdout", "/dev/stderr", graph)
        .anyMatch(other -> other != null && OutputGuard.isSame(file, other))) {
      return List.of();
    }
    List<Loaded> all = InstanceReader.readIfKnown(file, options);
    if (all.isEmpty() && !file.matches("(?is).*\\.md")) {
      console.warn(Text.printable(file) + ": skipped, not an instance file");
    }
    return chosen(all, console);
  }
}
