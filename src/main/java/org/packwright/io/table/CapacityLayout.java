package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.InputException;
import org.packwright.core.data.Data;
import org.packwright.io.Reading;
import org.packwright.io.table.number.NumberStyle;
import org.packwright.problem.Codec;

/**
 * The columns of a problem with one capacity: weights, perhaps values, and perhaps required items.
 */
public final class CapacityLayout implements TableLayout {
  private final Reading reading;
  private final int[] numeric;
  private final OptionalInt required;

  /** For a sum, the table's one column of numbers is the weight; {@code onlyNumbers} finds it. */
  CapacityLayout(
      Row header, Codec<?, ?> codec, Reading reading, Supplier<OptionalInt> onlyNumbers) {
    this.reading = reading;
    boolean hasRequired = codec.fields().contains("required");
    reading
        .query()
        .firstOption()
        .or(
            () ->
                reading
                    .column("required")
                    .filter(given -> !hasRequired)
                    .map(given -> "--required-column"))
        .ifPresent(
            option -> {
              throw new InputException(
                  option
                      + " is for "
                      + RulesLayout.POINTER
                      + "; leave out --problem and --capacity, and state the capacity as a"
                      + " --limit");
            });
    int weights =
        codec.hasValues()
                || reading.column("weight").isPresent()
                || weight(Optional.empty()).candidates(header).length > 0
            ? weight(reading.column("weight")).require(without(header, reading.column("value")))
            : onlyNumbers.get().orElseGet(() -> weight(Optional.empty()).require(header));
    numeric =
        codec.hasValues()
            ? new int[] {
              weights,
              value(reading.column("value")).require(without(header, reading.column("weight")))
            }
            : new int[] {weights};
    required =
        hasRequired
            ? RulesLayout.required(reading.column("required")).find(header)
            : OptionalInt.empty();
  }

  static Column weight(Optional<String> given) {
    return new Column(
        "weight",
        List.of("weight", "weights", "size", "cost", "mass", "volume", "amount", "wt", "w"),
        given);
  }

  public static Column value(Optional<String> given) {
    return new Column(
        "value",
        List.of(
            "value", "values", "profit", "benefit", "utility", "worth", "gain", "revenue", "v",
            "p"),
        given);
  }

  /** A column that the user gave another role is no rival for this one, unless it has both. */
  private Row without(Row header, Optional<String> taken) {
    return reading.column("weight").equals(reading.column("value"))
        ? header
        : new Row(
            header.line(),
            header.cells().stream()
                .map(
                    heading ->
                        taken.filter(heading::equalsIgnoreCase).isPresent()
                                && rivals(header, heading)
                            ? ""
                            : heading)
                .toList());
  }

  private static boolean rivals(Row header, String heading) {
    Row alone = new Row(0, List.of(heading));
    return Stream.of(weight(Optional.empty()), value(Optional.empty()))
        .anyMatch(role -> role.candidates(alone).length > 0 && role.candidates(header).length > 1);
  }

  @Override
  public int[] numeric() {
    return numeric;
  }

  @Override
  public String numberNoun() {
    return "weight";
  }

  @Override
  public IntStream settings() {
    return required.stream();
  }

  @Override
  public boolean takesIdsFromNames() {
    return false;
  }

  @Override
  public Data.Struct fields(Sheet sheet, NumberStyle style, List<Data> ids, boolean withIds) {
    List<String> fields =
        List.of("id", "weight", "value").subList(withIds ? 0 : 1, 1 + numeric.length);
    IntStream.range(0, numeric.length)
        .forEach(
            at -> reading.keepHeading(at == 0 ? "weight" : "value", sheet.heading(numeric[at])));
    List<Data> items = new ArrayList<>();
    for (int item = 0; item < ids.size(); item++) {
      Row row = sheet.rows().get(item);
      List<Data> cells = new ArrayList<>(3);
      if (withIds) {
        cells.add(ids.get(item));
      }
      for (int column : numeric) {
        cells.add(style.read(row, column));
      }
      items.add(new Data.Struct(fields, cells, row.line()));
    }
    reading
        .capacity()
        .ifPresent(
            capacity -> style.typed("--capacity ", capacity.toPlainString(), numeric[0], reading));
    return Data.struct()
        .with("items", new Data.Sequence(items, 0))
        .with(
            "required",
            required.stream()
                .mapToObj(
                    column ->
                        Data.list(
                            IntStream.range(0, ids.size())
                                .filter(item -> sheet.rows().get(item).flag(column))
                                .boxed()
                                .toList(),
                            ids::get))
                .findFirst());
  }

  @Override
  public List<String> sources(Sheet sheet) {
    List<String> sources = new ArrayList<>(List.of("weight from " + sheet.headings(numeric[0])));
    IntStream.of(numeric)
        .skip(1)
        .forEach(column -> sources.add("value from " + sheet.headings(column)));
    required.ifPresent(column -> sources.add("required items from " + sheet.headings(column)));
    return sources;
  }

  @Override
  public String use(boolean numbers) {
    if (!numbers) {
      return "--id-column, --needs-column or --conflicts-column would use it, as would a --limit"
          + " per group in general-knapsack";
    }
    return (numeric.length > 1
            ? "--weight-column or --value-column would use it"
            : "--weight-column would use it, or --problem knapsack with --value-column")
        + ", as would a further --limit in general-knapsack";
  }
}
