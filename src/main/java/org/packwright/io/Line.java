package org.packwright.io;

import java.util.List;
import org.packwright.core.InputException;
import org.packwright.core.Text;
import org.packwright.core.data.Data;
import org.packwright.core.data.Decimals;
import org.packwright.core.data.Field;

/** One line of a text file, split into words. */
record Line(int number, List<String> words) {
  int size() {
    return words.size();
  }

  String word(int index) {
    return words.get(index);
  }

  boolean startsWith(String word) {
    return word(0).equalsIgnoreCase(word);
  }

  /** Whether it is this many numbers and nothing else. */
  boolean isNumbers(int count) {
    return size() == count && words.stream().allMatch(word -> Decimals.parse(word).isPresent());
  }

  /** Refuses the line unless it has as many words as the layout, such as "profit weight". */
  Line laidOutAs(String layout) {
    if (size() != layout.chars().filter(c -> c == ' ').count() + 1) {
      throw expected("\"" + layout + "\"");
    }
    return this;
  }

  Data number(int index) {
    String word = word(index);
    if (word.length() <= 18 && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return new Data.Whole(Long.parseLong(word), number);
    }
    return Data.of(
        Decimals.parse(word)
            .orElseThrow(
                () ->
                    error(
                        Text.excerpt(word)
                            + " is not a number; give digits, with a point for decimals")),
        number);
  }

  /** A count or a position. No memory is set aside on its word, so it may be far too large. */
  int count(int index) {
    return (int) Field.root(number(index)).integer(0, Integer.MAX_VALUE);
  }

  InputException expected(String what) {
    return error("found " + Text.excerpt(String.join(" ", words)) + "; expected " + what);
  }

  InputException error(String message) {
    return InputException.atLine(number, message);
  }
}
