package org.packwright.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.packwright.core.Horizon;
import org.packwright.core.Instance;
import org.packwright.core.LimitReached;
import org.packwright.core.Options;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.linear.Magnitudes;
import org.packwright.linear.format.Assignment;
import org.packwright.linear.format.Comments;
import org.packwright.linear.format.Ending;
import org.packwright.linear.format.Fingerprint;
import org.packwright.linear.format.SolutionFormat;
import org.packwright.problem.MiniZincModel;
import org.packwright.problem.Task;

/** A problem's MiniZinc model with an instance's data, and MiniZinc's output for it. */
final class MiniZincExport<S> implements Export<S> {
  private static final String SEPARATOR = "----------";
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\b(\\w++)\"?\\s*+[=:]\\s*+(\\[[^\\]]*+\\]|-?\\d++)");

  private final Task<?, S> task;
  private final MiniZincModel.Filled<S> filled;
  private final int fingerprint;
  private final String title;

  <I extends Instance<S>> MiniZincExport(Task<I, S> task, String title, Options options) {
    this.title = title;
    MiniZincModel<I, S> model = task.definition().miniZinc();
    model
        .objection(task.instance(), options)
        .ifPresent(
            reason -> {
              throw new LimitReached(reason);
            });
    this.task = task;
    filled = model.fill(task.instance(), options);
    fingerprint =
        Fingerprint.of(task.definition().name() + JsonWriter.line(filled.parameters())).number();
  }

  @Override
  public Magnitudes magnitudes() {
    return new Magnitudes(filled.largest(), filled.largest(), filled.largest());
  }

  @Override
  public Optional<Horizon> horizon() {
    return filled.horizon();
  }

  @Override
  public Optional<String> warning() {
    return filled.largest() < Integer.MAX_VALUE
        ? Optional.empty()
        : Optional.of(
            "numbers reach "
                + Text.grouped(filled.largest())
                + ", past the 32-bit integers of Gecode and Chuffed; choose a 64-bit solver");
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    AtomicFile.inUtf8(this::write).writeTo(out);
  }

  private void write(Writer out) throws IOException {
    Comments comments = new Comments(out, "%");
    comments.line(title);
    comments.lines(horizon().map(Horizon::statement).stream().toList());
    comments.objective(task.sense(), filled.objectiveScale(), false);
    for (String line : filled.legend()) {
      comments.line(line);
    }
    try (InputStream model =
        requireNonNull(
            MiniZincExport.class.getResourceAsStream(
                "/org/packwright/models/" + task.definition().name() + ".mzn"))) {
      out.append('\n').append(new String(model.readAllBytes(), UTF_8));
    }
    out.write("\n% The instance.\n");
    Data.Struct parameters = filled.parameters();
    for (int i = 0; i < parameters.names().size(); i++) {
      out.append(parameters.names().get(i)).append(" = ");
      JsonWriter.inline(parameters.values().get(i), out);
      out.write(";\n");
    }
    out.write(
        "\n% Tells packwright which model an output is for.\nvar int: model_id :: add_to_output = "
            + fingerprint
            + ";\n");
  }

  static boolean recognises(String text) {
    return SolutionFormat.hasLine(
        text, SEPARATOR + "\\s*$|=====[A-Za-z]+=====|\"?model_id\"? *[=:] *\\d");
  }

  /** Reads the last solution, in MiniZinc's default output or its JSON. */
  @Override
  public SolverReport<S> read(String output) {
    if (SolutionFormat.hasLine(output, "=====UNSATISFIABLE=====")) {
      return new SolverReport<>("MiniZinc", Ending.INFEASIBLE, Optional.empty(), horizon());
    }
    int end = output.contains(SEPARATOR) ? output.lastIndexOf(SEPARATOR) : output.length();
    Matcher assignments =
        ASSIGNMENT
            .matcher(output)
            .region(Math.max(0, output.lastIndexOf(SEPARATOR, end - SEPARATOR.length())), end);
    Data.Struct variables = Data.struct();
    while (assignments.find()) {
      variables = variables.with(assignments.group(1), values(assignments.group(2)));
    }
    Field root = Field.root(variables);
    if (root.optional("model_id").isEmpty()) {
      if (output.contains(SEPARATOR)) {
        throw Assignment.forAnotherModel("it has no model_id");
      }
      return new SolverReport<>("MiniZinc", Ending.NO_SOLUTION, Optional.empty(), horizon());
    }
    if (root.get("model_id").integer(0, Long.MAX_VALUE) != fingerprint) {
      throw Assignment.forAnotherModel(
          "its model_id is " + root.get("model_id").number() + ", not " + fingerprint);
    }
    return new SolverReport<>(
        "MiniZinc",
        SolutionFormat.hasLine(output, "==========") ? Ending.OPTIMAL : Ending.FEASIBLE,
        Optional.of(filled.decoder().apply(root)),
        horizon());
  }

  private static Data values(String text) {
    List<Data> numbers = new ArrayList<>();
    for (Lines lines = new Lines(text.replace("true", "1").replace("false", "0"), "[],");
        lines.hasNext(); ) {
      // An array that does not start at 1 is printed with its indices, as in [0: 5, 1: 7].
      lines.next("").words().stream()
          .filter(word -> !word.endsWith(":"))
          .forEach(word -> numbers.add(new Line(0, List.of(word)).number(0)));
    }
    return text.startsWith("[") ? new Data.Sequence(numbers, 0) : numbers.get(0);
  }
}
