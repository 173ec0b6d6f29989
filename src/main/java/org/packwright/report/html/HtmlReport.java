package org.packwright.report.html;

import static java.util.stream.Collectors.joining;
import static org.packwright.report.html.Markup.all;
import static org.packwright.report.html.Markup.tag;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.packwright.check.ClaimCheck;
import org.packwright.check.CrossCheck;
import org.packwright.check.Fault;
import org.packwright.core.CertificateCheck;
import org.packwright.core.Result;
import org.packwright.core.Status;
import org.packwright.core.Text;
import org.packwright.io.Loaded;
import org.packwright.problem.Task;
import org.packwright.report.CertificateReport;
import org.packwright.report.text.TextReport;

/** One self-contained page of results: no script, and nothing fetched. */
public final class HtmlReport {
  private static final int MAX_DRAWN = 50;
  private static final int MAX_LINES = 40;
  private static final int MAX_LINE_LENGTH = 2000;
  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 800px; margin: 20px auto; padding: 0 16px }
      section { margin-bottom: 40px } h3 { font-size: 15px; margin: 16px 0 6px } p, li { overflow-wrap: anywhere }
      h1, h2 { font-size: 20px; margin: 0 0 8px; padding: 8px 14px; border-radius: 6px; color: #fff; overflow-wrap: anywhere }
      h1 { margin-bottom: 28px } .good { background: #1d6b3c } .wrong { background: #b3261e } .open { background: #8a5a00 }
      table { border-collapse: collapse; width: 100%; font-size: 13px } td, th { padding: 2px 8px; text-align: left; border-bottom: 1px solid #dde2e8; vertical-align: top }
      td:nth-child(n+4):nth-child(-n+6), th:nth-child(n+4):nth-child(-n+6) { text-align: right } td:first-child { white-space: nowrap } td:last-child { color: #586374 }
      p.warning { background: #fff3d6; border-left: 4px solid #8a5a00; padding: 6px 10px } .gauges td:first-child { white-space: normal; overflow-wrap: anywhere } .gauges td:last-child { width: 30% } .gauges svg { display: block }
      .gauges :is(td, th):is(:nth-child(2), :nth-child(3)) { text-align: right } .loads :is(td, th):nth-child(n) { text-align: left; color: inherit; white-space: normal; overflow-wrap: anywhere }
      .loads svg { display: block; min-width: 50px; max-width: 200px }
      tr.changed td { background: #fff3d6 }
      summary { cursor: pointer }
      .side { stroke: #b3261e; stroke-width: 2 }
      tr.fault td { background: #fde7e5 } ul.lines { list-style: none; padding: 0; font: 13px ui-monospace, monospace; white-space: pre-wrap }
      figure { margin: 14px 0 } figcaption { font-size: 13px; color: #586374 } svg { width: 100%; font-size: 12px }
      .frame { fill: #f4f6f9; stroke: #8793a3 } .chosen { fill: #b9d7f5; stroke: #1f5fa8 } .picked { fill: #1f5fa8 } .moved { fill: #ffd98a; stroke: #8a5a00 } .bad { fill: #f6b9b4; stroke: #b3261e }
      .idle, .axis { stroke: #aab3c0 } .used { stroke: #1f5fa8; stroke-width: 2 } .violated, .limit { stroke: #b3261e; stroke-width: 2; stroke-dasharray: 6 3 } .barb { stroke-dasharray: none }
      .steps { display: flex; flex-wrap: wrap; gap: 4px } .steps input { position: absolute; opacity: 0 } .steps figure { display: none; order: 1; width: 100%; margin: 4px 0 }
      .steps label { padding: 2px 10px; border: 1px solid #8793a3; border-radius: 4px; cursor: pointer } .steps input:focus-visible + label { outline: 2px solid #1c2430 }
      .steps input:checked + label { background: #1f5fa8; color: #fff } .steps input:checked + label + figure { display: block }
      """;

  /** How a result looks at a glance, worst first. */
  private enum Tone {
    WRONG,
    OPEN,
    GOOD
  }

  private final List<Markup> sections = new ArrayList<>();
  private final Map<String, Integer> tally = new TreeMap<>();
  private Tone worst = Tone.GOOD;
  private int pictures;

  public <S> void solve(Loaded source, Task<?, S> task, Result<S> result) {
    solve(source, task, result, List.of());
  }

  public <S> void solve(Loaded source, Task<?, S> task, Result<S> result, List<String> moreLines) {
    String verdict =
        result.status().label()
            + result.objective().map(objective -> ": " + objective.toPlainString()).orElse("");
    add(
        result.status() == Status.ERROR ? Tone.WRONG : result.finished() ? Tone.GOOD : Tone.OPEN,
        verdict,
        source,
        task,
        runs(List.of(result), List.of()),
        lines(TextReport.remarks(result)),
        solution(task, result.solution(), true),
        lines(moreLines));
  }

  public <S> void crosscheck(Loaded source, Task<?, S> task, CrossCheck<S> check) {
    Tone tone =
        switch (check.verdict()) {
          case AGREE -> Tone.GOOD;
          case DISAGREE -> Tone.WRONG;
          case UNDECIDED -> Tone.OPEN;
        };
    add(
        tone,
        check.verdict().label() + ": " + TextReport.conclusion(check),
        source,
        task,
        lines(check.faults().stream().flatMap(fault -> TextReport.fault(fault).stream()).toList()),
        runs(check.runs(), check.faults()),
        solution(task, check.best().flatMap(Result::solution), true));
  }

  public <S> void verify(
      Loaded source, Task<?, S> task, Optional<S> given, ClaimCheck<S> claimCheck) {
    List<String> text = TextReport.verify(task, claimCheck);
    boolean wrong =
        claimCheck.invalid() || claimCheck.better().isPresent() || claimCheck.refutesReference();
    int heading = claimCheck.objective().isPresent() && claimCheck.reference().isPresent() ? 2 : 1;
    add(
        wrong ? Tone.WRONG : TextReport.doubt(claimCheck).isPresent() ? Tone.OPEN : Tone.GOOD,
        String.join("; ", text.subList(0, heading)),
        source,
        task,
        lines(claimCheck.invalid() ? text.subList(1, text.size()) : List.of()),
        all(claimCheck.reference().stream().map(reference -> runs(List.of(reference), List.of()))),
        solution(task, given, !claimCheck.invalid()),
        all(
            claimCheck.better().stream()
                .flatMap(
                    better ->
                        Stream.of(
                            tag("h3", "A better solution"),
                            solution(task, better.solution(), true)))));
  }

  public <S> void certificate(Loaded source, Task<?, S> task, CertificateCheck<S> check) {
    add(
        check.valid() ? Tone.GOOD : Tone.WRONG,
        CertificateReport.verdict(check),
        source,
        task,
        lines(check.violation().stream().toList()),
        solution(task, check.solution(), true));
  }

  private void add(Tone tone, String verdict, Loaded source, Task<?, ?> task, Markup... content) {
    worst = Collections.min(List.of(worst, tone));
    tally.merge(verdict.replaceFirst(":.*", ""), 1, Integer::sum);
    sections.add(
        tag(
            "section",
            List.of(),
            tag("h2", List.of("class", style(tone)), verdict),
            all(TextReport.heading(source, task).stream().map(line -> tag("p", line))),
            all(
                source.warnings().stream()
                    .map(warning -> tag("p", List.of("class", "warning"), "Warning: " + warning))),
            all(Stream.of(content))));
  }

  private static String style(Tone tone) {
    return tone.name().toLowerCase(Locale.ROOT);
  }

  private static <S> Markup runs(List<Result<S>> runs, List<Fault> faults) {
    Markup header =
        tag(
            "tr",
            all(
                Stream.of("method", "kind", "status", "objective", "bound", "seconds", "")
                    .map(title -> tag("th", title))));
    return tag(
        "table",
        List.of(),
        header,
        all(
            runs.stream()
                .map(
                    run ->
                        tag(
                            "tr",
                            faults.stream().anyMatch(fault -> fault.method().equals(run.method()))
                                ? List.of("class", "fault")
                                : List.of(),
                            all(TextReport.cells(run).stream().map(cell -> tag("td", cell)))))));
  }

  private <S> Markup solution(Task<?, S> task, Optional<S> solution, boolean valid) {
    if (solution.isEmpty() || sections.size() >= MAX_DRAWN) {
      return Markup.NOTHING;
    }
    return all(
        Stream.concat(
            task.pictures(solution.get()).stream()
                .map(picture -> Drawings.draw(picture, "p" + pictures++)),
            Stream.of(lines(valid ? task.describe(solution.get()) : List.of()))));
  }

  /** Lines after the first few are folded away, and none is left out. */
  private static Markup lines(List<String> lines) {
    int open = Math.min(lines.size(), MAX_LINES);
    return all(
        Stream.of(
            list(lines.subList(0, open)),
            open == lines.size()
                ? Markup.NOTHING
                : tag(
                    "details",
                    List.of(),
                    tag("summary", "and " + Text.count(lines.size() - (long) open, "further line")),
                    list(lines.subList(open, lines.size())))));
  }

  private static Markup list(List<String> lines) {
    return lines.isEmpty()
        ? Markup.NOTHING
        : tag(
            "ul",
            List.of("class", "lines"),
            all(
                lines.stream()
                    .map(
                        line ->
                            tag(
                                "li",
                                line.length() > MAX_LINE_LENGTH
                                    ? line.substring(0, MAX_LINE_LENGTH) + " …"
                                    : line))));
  }

  public boolean isEmpty() {
    return sections.isEmpty();
  }

  public String page() {
    Markup summary =
        sections.size() == 1
            ? Markup.NOTHING
            : tag(
                "h1",
                List.of("class", style(worst)),
                sections.size()
                    + " instances: "
                    + tally.entrySet().stream()
                        .map(entry -> entry.getValue() + " " + entry.getKey())
                        .collect(joining(", ")));
    return page(all(Stream.concat(Stream.of(summary), sections.stream())));
  }

  public static String page(Markup body) {
    return "<!DOCTYPE html><html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\""
        + " content=\"width=device-width, initial-scale=1\"><meta"
        + " http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
        + " 'unsafe-inline'\"><title>packwright</title><style>\n"
        + STYLE
        + "</style>"
        + tag("body", body).html()
        + "</html>\n";
  }
}
