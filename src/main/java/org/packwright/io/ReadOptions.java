package org.packwright.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.problem.Catalogue;

/** How to read instance files. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {
  private @Nullable String format;
  private @Nullable String problem;
  private @Nullable String graph;
  private Map<String, String> columns = Map.of();
  private Optional<Character> decimalMark = Optional.empty();
  private OptionalInt decimals = OptionalInt.empty();
  private Data.Struct overrides = Data.struct();

  private ReadOptions() {}

  /** The format is told from the content, numbers are exact, and the file supplies every field. */
  public static ReadOptions defaults() {
    return new ReadOptions();
  }

  public ReadOptions withFormat(String name) {
    InstanceReader.format(name);
    return changed(copy -> copy.format = name);
  }

  /** Reads the file as this problem, whatever it says itself. */
  public ReadOptions withProblem(String name) {
    String known = Catalogue.named(name).name();
    return changed(
        copy -> {
          copy.problem = known;
          copy.overrides = overrides.with("problem", known);
        });
  }

  /** Supplies or replaces the capacity. */
  public ReadOptions withCapacity(BigDecimal capacity) {
    return changed(copy -> copy.overrides = overrides.with("capacity", Data.of(capacity)));
  }

  /** Names a second file with the arcs, edges or conflicts. */
  public ReadOptions withGraph(Path file) {
    return changed(copy -> copy.graph = file.toString());
  }

  /** Supplies or replaces the id of a path's first item. */
  public ReadOptions withFrom(String id) {
    return changed(copy -> copy.overrides = overrides.with("from", id));
  }

  /** Supplies or replaces the id of a path's last item. */
  public ReadOptions withTo(String id) {
    return changed(copy -> copy.overrides = overrides.with("to", id));
  }

  /** Names the heading of a table's "id", "weight" or "value" column. */
  public ReadOptions withColumn(String role, String heading) {
    if (!Set.of("id", "weight", "value").contains(role)) {
      throw new InputException(
          "unknown column role " + Text.excerpt(role) + "; give id, weight or value");
    }
    Map<String, String> more = new HashMap<>(columns);
    more.put(role, heading);
    return changed(copy -> copy.columns = more);
  }

  /**
   * Says whether a table's numbers have a decimal point or a decimal comma; the other mark then
   * parts thousands.
   */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException(
          "the decimal mark is " + Text.quote(String.valueOf(mark)) + "; give . or ,");
    }
    return changed(copy -> copy.decimalMark = Optional.of(mark));
  }

  Optional<String> column(String role) {
    return Optional.ofNullable(columns.get(role));
  }

  Optional<Character> decimalMark() {
    return decimalMark;
  }

  Optional<String> graph() {
    return Optional.ofNullable(graph);
  }

  /** Reads the graph file, which must have been named. */
  <T> T readGraph(String ifMissing, Function<String, T> parse) {
    String file = graph().orElseThrow(() -> new InputException(ifMissing));
    try {
      return parse.apply(TextFiles.read(file));
    } catch (InputException bad) {
      throw bad.in(file);
    }
  }

  /** Rounds numbers, half up, to this many decimals; −3 rounds to thousands. */
  public ReadOptions withDecimals(int count) {
    if (count < -Decimals.MAX_DIGITS || count > Decimals.MAX_DIGITS) {
      throw new InputException(
          "the number of decimals is "
              + count
              + "; give at most "
              + Text.grouped(Decimals.MAX_DIGITS));
    }
    return changed(copy -> copy.decimals = OptionalInt.of(count));
  }

  Optional<String> format() {
    return Optional.ofNullable(format);
  }

  Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  OptionalInt decimals() {
    return decimals;
  }

  Data.Struct overrides() {
    return overrides;
  }

  private ReadOptions changed(Consumer<ReadOptions> change) {
    ReadOptions copy = new ReadOptions();
    copy.format = format;
    copy.problem = problem;
    copy.graph = graph;
    copy.columns = columns;
    copy.decimalMark = decimalMark;
    copy.decimals = decimals;
    copy.overrides = overrides;
    change.accept(copy);
    return copy;
  }
}
