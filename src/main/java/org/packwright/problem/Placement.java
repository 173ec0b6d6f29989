package org.packwright.problem;

import java.util.List;
import org.packwright.core.data.Data;
import org.packwright.core.data.Field;

/** How a problem's solutions are written as the rows of a table, and read from them. */
public interface Placement<I, S> {
  List<String> headings();

  /** Each cell is a word or a number. */
  List<List<Data>> rows(I instance, S solution);

  /** The headings without which a table is not one of these. */
  List<String> required();

  /** Reads rows that are objects of words, with a field for each filled cell under its heading. */
  S read(I instance, List<Field> rows);
}
