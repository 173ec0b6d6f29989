package org.packwright.io;

import java.util.List;
import org.packwright.core.data.Data;
import org.packwright.core.data.Line;

/** A file format that holds instances. It only makes documents; their problem checks them. */
interface InstanceFormat {
  /** The name for {@code --input-format}. */
  String name();

  /** Whether a text with these first lines is in this format. */
  boolean recognises(List<Line> head);

  List<Data.Struct> parse(String text, ReadOptions options);

  /** Whether the file named by {@code --graph} is in a form of this format's own. */
  default boolean readsGraphItself() {
    return false;
  }
}
