package org.packwright.problem.items;

import java.util.List;
import java.util.Optional;
import org.packwright.core.InputException;
import org.packwright.core.Internal;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Codec;
import org.packwright.problem.ListStyle;
import org.packwright.problem.PlainText;
import org.packwright.problem.PrintedLines;

/**
 * Reads and writes {@code capacity}, {@code items} and selections; subclasses add their own fields.
 */
@Internal
public abstract class ItemsCodec<I extends ItemInstance> implements Codec<I, Selection> {
  private final Values values;

  protected ItemsCodec(Values values) {
    this.values = values;
  }

  @Override
  public List<String> fields() {
    return List.of("capacity", "items", "names");
  }

  protected final Items readItems(Field document, Scaler scaler) {
    return ItemFields.read(document, scaler, values).items();
  }

  @Override
  public Data.Struct write(I instance) {
    return ItemFields.write(instance.items(), values);
  }

  @Override
  public PlainText plain(I instance) {
    return ItemFields.plain(instance.items(), values);
  }

  @Override
  public final Selection fromPositions(I instance, Selection solution) {
    return new Selection(solution.ids().stream().map(instance.items()::atPosition).toList());
  }

  @Override
  public final boolean hasValues() {
    return values != Values.WEIGHTS;
  }

  @Override
  public final List<String> solutionFields() {
    return List.of("items");
  }

  @Override
  public final Selection readSolution(Field solution) {
    return new Selection(solution.allowOnly(solutionFields()).get("items").map(ItemId::read));
  }

  @Override
  public final Data.Struct writeSolution(Selection solution) {
    return Data.struct().with("items", Data.list(solution.ids(), ItemId::data));
  }

  @Override
  public final Selection readList(I instance, List<String> words, ListStyle style) {
    return SelectionList.read(instance.items(), words, style);
  }

  @Override
  public final Selection readPrinted(I instance, List<String> lines) {
    java.util.regex.MatchResult line =
        PrintedLines.line(lines, "items \\((\\d++)\\): (.*+)", "its line of items");
    List<ItemId> ids =
        line.group(1).equals("0") ? List.of() : IdList.printed(instance.items(), line.group(2));
    if (!line.group(1).equals(Integer.toString(ids.size()))) {
      throw new InputException(
          "the line of items announces "
              + line.group(1)
              + " and lists "
              + ids.size()
              + "; give the whole line, or only the ids");
    }
    return new Selection(ids);
  }

  @Override
  public final Optional<List<String>> names(I instance, Selection solution) {
    Items items = instance.items();
    return items.names().isEmpty()
        ? Optional.empty()
        : Optional.of(solution.ids().stream().map(id -> items.label(id).text()).toList());
  }
}
