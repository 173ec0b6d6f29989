package org.packwright.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.packwright.core.Options;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.core.data.Data;
import org.packwright.io.AtomicFile;
import org.packwright.io.Loaded;
import org.packwright.io.json.JsonWriter;
import org.packwright.problem.Task;
import org.packwright.report.JsonReport;
import org.packwright.report.text.TextReport;
import org.packwright.run.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    sortOptions = false,
    abbreviateSynopsis = true,
    description = {
      "Solve each instance.",
      "With -o, the results are also saved as JSON lines, which verify reads."
    },
    footer = {
      "",
      "Examples:",
      "  packwright solve instances/knapsack/camping.json",
      "  packwright solve benchmarks/ --method native --time-limit 60 --json",
      "  packwright solve big.json --method approx --epsilon 0.01 -o result.json"
    })
final class SolveCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Files, folders, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Option(
      names = "--method",
      paramLabel = "M",
      description =
          "auto (default), native, brute-force, approx, choco, cp-sat, scip, highs, cbc, or a name"
              + " from: packwright list PROBLEM")
  String method = Methods.DEFAULT;

  @Mixin OutputOption output = new OutputOption();
  @Mixin PageOption page = new PageOption();

  @Mixin
  CsvOption csv =
      new CsvOption(
          "file",
          "name",
          "problem",
          "method",
          "status",
          "objective",
          "bound",
          "seconds",
          "message");

  @Mixin SolverOptions solving = new SolverOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  Exit run(Console console) {
    Methods.requireKnown(method);
    Options options = solving.options(console);
    Optional<Path> file = output.path();
    List<String> saved = new ArrayList<>();
    try {
      return input.forEach(
          paths,
          console,
          source ->
              solve(
                  source,
                  Task.of(source.instance()),
                  options,
                  console,
                  report -> file.ifPresent(path -> saved.add(JsonWriter.line(report.get())))));
    } finally {
      if (file.isPresent() && !saved.isEmpty()) {
        AtomicFile.write(file.get(), Console.asLines(saved));
      }
      page.write();
      csv.write();
    }
  }

  private <S> Exit solve(
      Loaded source,
      Task<?, S> task,
      Options options,
      Console console,
      Consumer<Supplier<Data>> save) {
    console.progress("solving " + source.name());
    Result<S> result = Methods.solve(task, method, options);
    save.accept(() -> JsonReport.solve(source, task, result));
    page.add(report -> report.solve(source, task, result));
    csv.add(() -> JsonReport.solve(source, task, result));
    if (json) {
      console.print(JsonReport.solve(source, task, result));
    } else {
      console.print(TextReport.solve(source, task, result));
    }
    if (result.status() == Status.ERROR) {
      return Exit.CHECK_FAILED;
    }
    return result.finished() ? Exit.DONE : Exit.UNDECIDED;
  }
}
