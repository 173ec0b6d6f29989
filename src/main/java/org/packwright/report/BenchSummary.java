package org.packwright.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.packwright.bench.TimedRuns;
import org.packwright.check.ResultLines;
import org.packwright.core.Result;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.io.Loaded;
import org.packwright.problem.Task;
import org.packwright.report.html.HtmlReport;
import org.packwright.report.html.Markup;
import org.packwright.report.html.SolvedPlot;
import org.packwright.report.text.Table;
import org.packwright.report.text.TextReport;

/** The methods' standing over many timed instances. */
public final class BenchSummary {
  private static final double NANOS = 1e9;
  private static final String LEGEND =
      "ratio: geometric mean of a method's time over the first method's, where both solved the"
          + " instance";

  /** For each method, what it showed in each race that it entered, by the race's number. */
  private final Map<String, Map<Integer, TimedRuns.Entry>> entries = new LinkedHashMap<>();

  private final List<TimedRuns.Entry> firsts = new ArrayList<>();

  public void add(TimedRuns timed) {
    timed
        .entries()
        .forEach(
            entry ->
                entries
                    .computeIfAbsent(entry.method(), unused -> new TreeMap<>())
                    .put(firsts.size(), entry));
    firsts.add(timed.entries().get(0));
  }

  public boolean isEmpty() {
    return firsts.isEmpty();
  }

  /** One method on one instance, for JSON and CSV. */
  public static Data.Struct row(Loaded source, TimedRuns.Entry entry) {
    return Data.struct()
        .with("file", source.file())
        .with("name", source.name())
        .with("problem", Task.of(source.instance()).definition().name())
        .with("method", entry.method())
        .with("status", entry.result().status().label())
        .with("solved", Data.of(entry.solved()))
        .with("objective", entry.result().objective().map(Data::of))
        .with("bound", entry.result().bound().map(Data::of))
        .with("seconds", ResultLines.seconds(entry.result().time()))
        .with("peakMegabytes", entry.peakBytes() >> 20)
        .with("message", entry.result().message().map(Data::of))
        .withAll(JsonReport.reading(source));
  }

  public static List<String> lines(Loaded source, TimedRuns timed) {
    Table table =
        new Table("llrrrr").row("method", "status", "objective", "bound", "seconds", "MB");
    for (TimedRuns.Entry entry : timed.entries()) {
      Result<?> run = entry.result();
      table.row(
          entry.method(),
          run.status().label(),
          TextReport.plain(run.objective()),
          TextReport.plain(run.bound()),
          rounded(seconds(entry)),
          Long.toString(entry.peakBytes() >> 20));
    }
    return Stream.of(
            List.of(Text.printable(source.name())),
            table.lines(),
            timed.faults().stream().flatMap(fault -> TextReport.fault(fault).stream()).toList())
        .flatMap(List::stream)
        .toList();
  }

  public List<String> table() {
    return Stream.concat(standings().lines().stream(), Stream.of(LEGEND)).toList();
  }

  private Table standings() {
    Table table = new Table("lrrrrr");
    cells().forEach(row -> table.row(row.toArray(String[]::new)));
    return table;
  }

  private List<List<String>> cells() {
    List<List<String>> rows =
        new ArrayList<>(
            List.of(List.of("method", "solved", "seconds", "peak MB", "ratio", "both")));
    entries.forEach(
        (method, own) -> {
          double[] logRatios = logRatios(own);
          rows.add(
              List.of(
                  method,
                  solvedTimes(own).length + "/" + own.size(),
                  rounded(own.values().stream().mapToDouble(BenchSummary::seconds).sum()),
                  Long.toString(
                      own.values().stream().mapToLong(TimedRuns.Entry::peakBytes).max().orElse(0)
                          >> 20),
                  logRatios.length == 0
                      ? "-"
                      : rounded(Math.exp(Arrays.stream(logRatios).average().orElseThrow())),
                  Integer.toString(logRatios.length)));
        });
    return rows;
  }

  private double[] logRatios(Map<Integer, TimedRuns.Entry> own) {
    return own.entrySet().stream()
        .filter(timed -> timed.getValue().solved() && firsts.get(timed.getKey()).solved())
        .mapToDouble(
            timed -> Math.log(seconds(timed.getValue()) / seconds(firsts.get(timed.getKey()))))
        .toArray();
  }

  private static double[] solvedTimes(Map<Integer, TimedRuns.Entry> own) {
    return own.values().stream()
        .filter(TimedRuns.Entry::solved)
        .mapToDouble(BenchSummary::seconds)
        .sorted()
        .toArray();
  }

  public static double seconds(TimedRuns.Entry entry) {
    return Math.max(1, entry.result().time().toNanos()) / NANOS;
  }

  public static String rounded(double number) {
    return new BigDecimal(number, new MathContext(3)).toPlainString();
  }

  /** A self-contained page with the table and the plot. */
  public String page() {
    Map<String, double[]> times = new LinkedHashMap<>();
    entries.forEach((method, own) -> times.put(method, solvedTimes(own)));
    return HtmlReport.page(
        Markup.all(
            Stream.of(
                Markup.tag(
                    "table",
                    Markup.all(
                        cells().stream()
                            .map(
                                row ->
                                    Markup.tag(
                                        "tr",
                                        Markup.all(
                                            row.stream().map(cell -> Markup.tag("td", cell))))))),
                Markup.tag("p", LEGEND),
                new SolvedPlot(times, firsts.size()).draw())));
  }
}
