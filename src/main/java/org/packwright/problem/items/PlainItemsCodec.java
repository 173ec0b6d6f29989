package org.packwright.problem.items;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.packwright.core.Header;
import org.packwright.core.Internal;
import org.packwright.core.data.Field;
import org.packwright.core.data.Scaler;

/** The codec of a problem that has items and no further fields. */
@Internal
public final class PlainItemsCodec<I extends ItemInstance> extends ItemsCodec<I> {
  private final BiFunction<Header, Items, I> make;

  public PlainItemsCodec(Values values, BiFunction<Header, Items, I> make) {
    super(values);
    this.make = make;
  }

  @Override
  public I read(Field document, Scaler scaler, Supplier<Header> header) {
    Items items = readItems(document, scaler);
    return make.apply(header.get(), items);
  }
}
