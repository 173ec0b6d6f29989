package org.packwright.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.fuzz.Failure;
import org.packwright.fuzz.Tally;
import org.packwright.io.json.JsonWriter;
import org.packwright.problem.Catalogue;
import org.packwright.problem.Documents;
import org.packwright.report.text.TextReport;
import org.packwright.run.Methods;
import org.packwright.run.external.CommandLineWords;

/**
 * A fuzz run's findings, with each failure's file and the command that repeats it.
 *
 * @param folder where the failures' files are
 * @param repeatWith the options of {@code crosscheck} that repeat a failure
 */
public record FuzzReport(Path folder, List<String> repeatWith) {
  public Path file(Failure failure, String extension) {
    return folder.resolve(
        (failure.problem() + "-" + failure.seed() + "-" + failure.signature())
                .replaceAll("[^\\w.+-]", "_")
            + extension);
  }

  private String command(Failure failure) {
    if (failure.isMisread()) {
      return CommandLineWords.join(
          List.of("packwright", "convert", file(failure, ".json").toString()));
    }
    return CommandLineWords.join(
        Stream.of(
                List.of("packwright", "crosscheck", file(failure, ".json").toString()),
                repeatWith,
                naming(failure))
            .flatMap(List::stream)
            .toList());
  }

  /** A cross-check runs a floating-point solver on a further formulation only if it is named. */
  private List<String> naming(Failure failure) {
    String method = failure.fault().method();
    return repeatWith.contains("--method")
            || !Methods.isFurther(Catalogue.named(failure.problem()), method)
        ? List.of()
        : List.of("--method", "native," + method);
  }

  public Data.Struct json(Tally tally) {
    return tally.toData(
        failure ->
            Data.struct()
                .with("file", file(failure, ".json").toString())
                .with("command", command(failure)));
  }

  public List<String> text(Tally tally) {
    List<String> lines = new ArrayList<>();
    lines.add(
        tally.problem()
            + ": "
            + Text.count(tally.cases(), "case")
            + ", "
            + Text.count(tally.failures().size(), "failure")
            + ", "
            + Text.grouped(tally.undecided())
            + " undecided"
            + tally.worstRatio().map(ratio -> ", worst ratio " + ratio.toPlainString()).orElse("")
            + " ("
            + TextReport.seconds(tally.time())
            + " s)");
    for (Failure failure : tally.failures()) {
      lines.add("");
      describe(failure).forEach(line -> lines.add("  " + line));
      lines.add("    saved:    " + Text.printable(file(failure, ".json").toString()));
      lines.add("    repeat:   " + Text.printable(command(failure)));
    }
    return lines;
  }

  /** The fault, the instance, the answer given and the right one. */
  public static List<String> describe(Failure failure) {
    List<String> lines = new ArrayList<>(TextReport.fault(failure.fault()));
    lines.add(
        "  seen in:  "
            + Text.count(failure.cases(), "case")
            + ", first with seed "
            + failure.seed()
            + (failure.minimal() ? "" : "; shrinking was cut short"));
    lines.add("  instance: " + JsonWriter.line(Documents.withoutHeader(failure.instance())));
    if (!failure.isMisread()) {
      lines.add("  answer:   " + answer(failure.answer()));
    }
    failure.expected().ifPresent(expected -> lines.add("  expected: " + answer(expected)));
    return lines;
  }

  private static String answer(Data.Struct run) {
    return run.get("objective").map(JsonWriter::line).orElse(Field.root(run).get("status").text())
        + run.get("solution").map(solution -> " " + JsonWriter.line(solution)).orElse("");
  }
}
