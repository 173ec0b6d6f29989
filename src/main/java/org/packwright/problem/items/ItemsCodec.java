package org.packwright.problem.items;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
  private final List<String> itemFields;

  protected ItemsCodec(Values values) {
    this.values = values;
    this.itemFields =
        values == Values.WEIGHTS ? List.of("id", "weight") : List.of("id", "weight", "value");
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
    BigDecimal capacity =
        scaler.round(
            document
                .optional("capacity")
                .orElseThrow(
                    () ->
                        document.error(
                            "the field \"capacity\" is missing; add it or give --capacity"))
                .nonNegative());
    Field list = document.get("items");
    int size = list.size();
    for (int i = 0; i < size; i++) {
      checkFields(list.at(i));
    }
    Scaler.Column weights =
        scaler.column(list, "weights", size, i -> list.at(i).get("weight").nonNegative());
    Scaler.Column worth =
        switch (values) {
          case WEIGHTS -> weights;
          case NON_NEGATIVE ->
              scaler.column(list, "values", size, i -> list.at(i).get("value").nonNegative());
          case SIGNED ->
              scaler.column(list, "absolute values", size, i -> list.at(i).get("value").number());
        };
    return new Items(
        Ids.read(list), weights.scaled, weights.scale, worth.scaled, worth.scale, capacity);
  }

  private void checkFields(Field item) {
    if (values == Values.WEIGHTS && item.optional("value").isPresent()) {
      throw item.get("value")
          .error(
              "unknown field \"value\": in this problem an item is worth its \"weight\"; remove the"
                  + " values or choose a knapsack problem");
    }
    item.allowOnly(itemFields);
  }

  @Override
  public Data.Struct write(I instance) {
    Items items = instance.items();
    return Data.struct()
        .with("capacity", Data.of(items.statedCapacity()))
        .with("items", Data.list(items.size(), i -> writeItem(items, i)));
  }

  private Data writeItem(Items items, int item) {
    List<Data> fields =
        List.of(
            items.id(item).data(),
            Data.of(items.statedWeight(items.weight(item))),
            Data.of(items.statedValue(items.value(item))));
    return new Data.Struct(itemFields, fields.subList(0, itemFields.size()), 0);
  }

  @Override
  public PlainText plain(I instance) {
    return plain(instance.items(), values);
  }

  /** "n capacity", then a line for each item: "value weight", or the weight alone. */
  public static PlainText plain(Items items, Values values) {
    PlainText text = new PlainText().line(items.size(), items.statedCapacity());
    for (int item = 0; item < items.size(); item++) {
      text.line(
          Stream.of(items.statedValue(items.value(item)), items.statedWeight(items.weight(item)))
              .skip(values == Values.WEIGHTS ? 1 : 0));
    }
    return text;
  }

  @Override
  public final Selection fromPositions(I instance, Selection solution) {
    return new Selection(solution.ids().stream().map(instance.items()::atPosition).toList());
  }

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
