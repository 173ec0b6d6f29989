package org.packwright.report.html;

import static org.packwright.report.html.Markup.all;
import static org.packwright.report.html.Markup.tag;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Figures that are shown one at a time. Radio buttons choose among them, so the page needs no
 * script.
 */
final class Steps {
  private Steps() {}

  /** The name keeps these buttons apart from others on the page. */
  static Markup of(String name, int count, IntFunction<String> label, IntFunction<Markup> figure) {
    List<Markup> parts = new ArrayList<>();
    for (int at = 0; at < count; at++) {
      String id = name + "-" + at;
      parts.add(
          tag(
              "input",
              List.of("type", "radio", "name", name, "id", id, "checked", "")
                  .subList(0, at == 0 ? 8 : 6)));
      parts.add(tag("label", List.of("for", id), label.apply(at)));
      parts.add(figure.apply(at));
    }
    return tag("div", List.of("class", "steps"), all(parts.stream()));
  }
}
