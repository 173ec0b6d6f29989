package org.packwright.io.table;

import java.util.ArrayList;
import java.util.List;
import org.packwright.core.InputException;
import org.packwright.core.data.Data;
import org.packwright.core.data.Line;
import org.packwright.core.data.Lines;
import org.packwright.io.Input;
import org.packwright.io.InstanceFormat;
import org.packwright.io.Reading;
import org.packwright.io.table.number.NumberStyle;

/** A bare list of amounts for a subset sum: one on each line, or all on one. */
public final class AmountsFormat implements InstanceFormat {
  @Override
  public String name() {
    return "amounts";
  }

  /** With fewer lines it could be an empty knapsack in kplib's format. */
  @Override
  public boolean recognises(List<Line> head) {
    return head.size() > 2 && head.stream().allMatch(AmountsFormat::isOneAmount);
  }

  /** Whether it is such a list, given that the options ask for a sum. */
  public static boolean couldBe(List<Line> head) {
    return head.size() == 1
        ? amounts(head.get(0)).stream().allMatch(NumberStyle::looksNumeric)
        : !head.isEmpty() && head.stream().allMatch(AmountsFormat::isOneAmount);
  }

  /** Two plain numbers, such as "5 100", are a benchmark's line sooner than one amount. */
  private static boolean isOneAmount(Line line) {
    return (line.size() == 1 || !line.isNumbers(line.size()))
        && NumberStyle.looksNumeric(unquoted(line.text()));
  }

  private static String unquoted(String text) {
    return text.replaceFirst("^\"(.*)\"$", "$1");
  }

  private static List<String> amounts(Line only) {
    String text = only.text();
    String separator =
        text.contains(";") ? " ?; ?" : text.contains(", ") ? ", " : text.contains(" ") ? " " : ",";
    return isOneAmount(only) ? List.of(unquoted(text)) : List.of(text.split(separator));
  }

  @Override
  public boolean readsGraphItself() {
    return true;
  }

  @Override
  public List<Data.Struct> parse(Input input, Reading reading) {
    List<Line> all = new ArrayList<>();
    for (Lines lines = new Lines(input.text()); lines.hasNext(); ) {
      all.add(lines.next(""));
    }
    return documents(
        all.size() == 1
            ? amounts(all.get(0)).stream()
                .map(amount -> new Row(all.get(0).number(), List.of(amount)))
                .toList()
            : all.stream()
                .map(line -> new Row(line.number(), List.of(unquoted(line.text()))))
                .toList(),
        ',',
        reading);
  }

  static List<Data.Struct> documents(List<Row> rows, char delimiter, Reading reading) {
    if (reading.problem().filter(problem -> problem.codec().hasValues()).isPresent()) {
      throw new InputException(
          "this is a list of amounts, with no values; give --problem subset-sum, or add a column of"
              + " values under a header");
    }
    if (rows.size() > 3
        && List.of("" + (rows.size() - 1), "" + (rows.size() - 2)).contains(rows.get(0).cell(0))) {
      reading.warn(
          rows.get(0).shown()
              + " could be the number of amounts, and is read as one of them; delete it, or put the"
              + " heading \"amount\" above it");
    }
    return List.of(
        ItemTable.read(
            new Sheet(
                new Row(
                    0,
                    List.of(
                        reading
                            .column("weight")
                            .or(() -> reading.query().headings().stream().findFirst())
                            .orElse("amount"))),
                rows,
                delimiter),
            reading));
  }
}
