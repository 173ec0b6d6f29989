package org.packwright.problem.items;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.packwright.core.Header;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;
import org.packwright.problem.Codec;
import org.packwright.problem.ListStyle;
import org.packwright.problem.PlainText;

/**
 * Reads and writes {@code capacity}, {@code items} and selections; subclasses add their own fields.
 */
public abstract class ItemsCodec<I extends ItemInstance> implements Codec<I, Selection> {
  private final Values values;

  protected ItemsCodec(Values values) {
    this.values = values;
  }

  /** The codec of a problem that has no further fields. */
  public static <I extends ItemInstance> ItemsCodec<I> of(
      Values values, BiFunction<Header, Items, I> make) {
    return new ItemsCodec<>(values) {
      @Override
      public I read(Field document, Scaler scaler, Supplier<Header> header) {
        Items items = readItems(document, scaler);
        return make.apply(header.get(), items);
      }
    };
  }

  @Override
  public List<String> fields() {
    return List.of("capacity", "items");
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
}
