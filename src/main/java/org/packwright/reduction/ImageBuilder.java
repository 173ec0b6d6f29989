package org.packwright.reduction;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.packwright.core.data.Data;

/** Collects the items and links of an image. */
final class ImageBuilder {
  private final List<Data> items = new ArrayList<>();
  private final List<Data> links = new ArrayList<>();

  ImageBuilder item(String id, long weight) {
    return item(id, BigDecimal.valueOf(weight), Optional.empty());
  }

  ImageBuilder item(String id, long weight, long value) {
    return item(id, BigDecimal.valueOf(weight), Optional.of(BigDecimal.valueOf(value)));
  }

  ImageBuilder item(String id, BigDecimal weight, Optional<BigDecimal> value) {
    items.add(
        Data.struct()
            .with("id", id)
            .with("weight", Data.of(weight))
            .with("value", value.map(Data::of)));
    return this;
  }

  ImageBuilder link(String from, String to) {
    links.add(ids(Stream.of(from, to)));
    return this;
  }

  static Data ids(Stream<String> ids) {
    return Data.list(ids.toList(), Data::of);
  }

  Data.Struct fields(long capacity, String linkField) {
    return fields(BigDecimal.valueOf(capacity), linkField);
  }

  Data.Struct fields(BigDecimal capacity, String linkField) {
    return Data.struct()
        .with("capacity", Data.of(capacity))
        .with("items", new Data.Sequence(items, 0))
        .with(linkField, new Data.Sequence(links, 0));
  }
}
