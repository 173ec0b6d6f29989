package org.packwright.report.html;

import static org.packwright.report.html.Markup.all;
import static org.packwright.report.html.Markup.tag;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.Stream;

/** The shapes that drawings are made of. Doubles serve for pixels only. */
final class Svg {
  static final double WIDTH = 760;

  private Svg() {}

  /** The style says how it adapts to a narrow screen. */
  static Markup figure(String style, String caption, double height, Markup... content) {
    return tag(
        "figure",
        List.of(),
        tag("figcaption", caption),
        Page.wide(
            tag(
                "svg",
                List.of(
                    "class",
                    "fitted " + style,
                    "viewBox",
                    "0 0 " + (int) WIDTH + " " + (int) height,
                    "role",
                    "img",
                    "aria-label",
                    caption),
                (Object[]) content)));
  }

  static Markup label(double x, double y, String anchor, String text) {
    return tag("text", List.of("x", x, "y", y, "text-anchor", anchor), text);
  }

  static Markup line(String style, double x1, double y1, double x2, double y2) {
    return tag("line", List.of("class", style, "x1", x1, "y1", y1, "x2", x2, "y2", y2));
  }

  /** A box with its text, where that has room, and as a tooltip. */
  static Markup box(String style, double x, double y, double width, double height, String text) {
    return all(
        Stream.of(
            tag(
                "rect",
                List.of("class", style, "x", x, "y", y, "width", width, "height", height),
                tag("title", text)),
            width > 7 * text.length() + 2 && height > 13
                ? label(x + width / 2, y + height / 2 + 4, "middle", text)
                : Markup.NOTHING));
  }

  static double share(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0 ? 0 : part.divide(whole, MathContext.DECIMAL64).doubleValue();
  }
}
