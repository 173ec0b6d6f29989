package org.packwright.problem.items;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;

/** The ids of a list of items, and the way back from an id to its position. */
final class Ids {
  private final int size;
  // Both stay empty while each id is its position, as in most large files.
  private final List<ItemId> listed = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();

  // What a table calls the items, where that is not their ids.
  private List<String> names = List.of();
  private final Map<String, Integer> named = new HashMap<>();

  private Ids(int size) {
    this.size = size;
  }

  static Ids positional(int size) {
    return new Ids(size);
  }

  static Ids read(Field items) {
    Ids ids = new Ids(items.size());
    if (IntStream.range(0, ids.size).allMatch(i -> isPositional(items.at(i), i))) {
      return ids;
    }
    for (int i = 0; i < ids.size; i++) {
      Optional<Field> given = items.at(i).optional("id");
      ItemId id = given.isPresent() ? ItemId.read(given.get()) : ItemId.of(i);
      Integer earlier = ids.positions.put(key(id.text(), id.numeric()), i);
      if (earlier != null) {
        throw given
            .orElse(items.at(i))
            .error(
                "the id "
                    + id
                    + " is already that of items["
                    + earlier
                    + "]; give each item its own (an item without one has its position)");
      }
      ids.listed.add(id);
    }
    return ids;
  }

  /** These ids, with a name beside each. */
  Ids withNames(Field list) {
    if (list.size() != size) {
      throw list.expected("a name for each of the " + Text.count(size, "item"));
    }
    names = list.map(Field::text);
    for (int item = 0; item < size; item++) {
      if (named.put(names.get(item), item) != null) {
        throw list.at(item)
            .error(
                "the name "
                    + Text.excerpt(names.get(item))
                    + " is there twice; give each item its own");
      }
    }
    return this;
  }

  List<String> names() {
    return names;
  }

  OptionalInt findName(String name) {
    Integer position = named.get(name);
    return position == null ? OptionalInt.empty() : OptionalInt.of(position);
  }

  private static boolean isPositional(Field item, int position) {
    Optional<Data> id = item.struct().get("id");
    return id.isEmpty() || (id.get() instanceof Data.Whole whole && whole.value() == position);
  }

  private static String key(String text, boolean numeric) {
    return (numeric ? '#' : '$') + text;
  }

  ItemId get(int position) {
    Objects.checkIndex(position, size);
    return listed.isEmpty() ? ItemId.of(position) : listed.get(position);
  }

  /** The position of this id. Failing that, 7 finds "7" and the reverse. */
  OptionalInt find(ItemId id) {
    if (listed.isEmpty()) {
      return asPosition(id.text());
    }
    Integer position = positions.get(key(id.text(), id.numeric()));
    if (position == null) {
      position = positions.get(key(id.text(), !id.numeric()));
    }
    return position == null ? OptionalInt.empty() : OptionalInt.of(position);
  }

  private OptionalInt asPosition(String text) {
    try {
      int position = Integer.parseInt(text);
      return position >= 0 && position < size && Integer.toString(position).equals(text)
          ? OptionalInt.of(position)
          : OptionalInt.empty();
    } catch (NumberFormatException notANumber) {
      return OptionalInt.empty();
    }
  }
}
