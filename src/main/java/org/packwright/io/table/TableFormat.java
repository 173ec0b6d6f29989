package org.packwright.io.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.packwright.core.InputException;
import org.packwright.core.data.Data;
import org.packwright.core.data.Line;
import org.packwright.io.Input;
import org.packwright.io.InstanceFormat;
import org.packwright.io.Reading;
import org.packwright.io.table.bins.BinTables;
import org.packwright.io.table.number.NumberStyle;

/**
 * A table of items, with a header. The problem, and its capacity or limits, come from the options.
 */
public final class TableFormat implements InstanceFormat {
  private static final Pattern DELIMITER = Pattern.compile("[,;|]");

  @Override
  public String name() {
    return "table";
  }

  @Override
  public boolean recognises(List<Line> head) {
    return head.stream()
        .limit(30)
        .anyMatch(
            line -> {
              String text = line.text().replace("\"", "");
              boolean delimited = DELIMITER.matcher(text).find();
              List<String> cells =
                  delimited ? List.of(DELIMITER.split(text)) : List.of(text.split(" "));
              return !text.startsWith("|")
                  && (delimited || line.size() <= 6)
                  && CapacityLayout.weight(Optional.empty()).candidates(new Row(0, cells)).length
                      > 0;
            });
  }

  @Override
  public boolean readsGraphItself() {
    return true;
  }

  @Override
  public List<Data.Struct> parse(Input input, Reading reading) {
    if (reading.problem().filter(BinTables::reads).isPresent()) {
      return List.of(BinTables.read(input, reading));
    }
    Column weight = CapacityLayout.weight(reading.column("weight"));
    TableQuery query = reading.query();
    Predicate<Row> isHeader =
        query.headings().isEmpty() ? row -> weight.candidates(row).length > 0 : query::isHeader;
    Grid grid = Grid.read(input, isHeader, reading.sheet(), "--sheet", reading);
    if (!grid.rows().isEmpty()
        && grid.rows().stream()
            .allMatch(row -> row.cells().size() == 1 && NumberStyle.looksNumeric(row.cell(0)))) {
      return AmountsFormat.documents(grid.rows(), grid.delimiter(), reading);
    }
    Sheet sheet =
        grid.headedBy(isHeader, reading)
            .or(
                () ->
                    grid.headedBy(
                        row -> row.cells().stream().noneMatch(NumberStyle::looksNumeric), reading))
            .orElseThrow(
                () ->
                    new InputException(
                        "found no header; put one above the numbers, such as"
                            + " \"name,weight,value\""));
    return List.of(ItemTable.read(sheet, reading));
  }
}
