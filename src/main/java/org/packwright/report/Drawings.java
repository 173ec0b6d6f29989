package org.packwright.report;

import static org.packwright.report.Markup.all;
import static org.packwright.report.Markup.tag;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.packwright.core.Numbers;
import org.packwright.core.Text;
import org.packwright.problem.Picture;

/** Pictures as inline SVG. Doubles serve for pixels only. */
final class Drawings {
  static final double WIDTH = 760;

  private static final int MAX_PIECES = 60;
  private static final int MAX_POINTS = 400;

  private Drawings() {}

  /** The name keeps one picture's controls apart from another's. */
  static Markup draw(Picture picture, String name) {
    if (picture instanceof Picture.Load load) {
      return load(load);
    } else if (picture instanceof Picture.Network network) {
      return NetworkDrawing.draw(network);
    } else if (picture instanceof Picture.Series series) {
      return series(series);
    } else if (picture instanceof Picture.Frames frames) {
      return frames(frames, name);
    }
    return tag("p", ((Picture.Summary) picture).text());
  }

  static Markup figure(String caption, double height, Markup... content) {
    return tag(
        "figure",
        List.of(),
        tag("figcaption", caption),
        tag(
            "svg",
            List.of(
                "viewBox",
                "0 0 " + (int) WIDTH + " " + (int) height,
                "role",
                "img",
                "aria-label",
                caption),
            (Object[]) content));
  }

  static Markup label(double x, double y, String anchor, String text) {
    return tag("text", List.of("x", x, "y", y, "text-anchor", anchor), text);
  }

  static Markup line(String style, double x1, double y1, double x2, double y2) {
    return tag("line", List.of("class", style, "x1", x1, "y1", y1, "x2", x2, "y2", y2));
  }

  /** A box with its text, where that has room, and as a tooltip. */
  private static Markup box(
      String style, double x, double y, double width, double height, String text) {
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

  private static Markup load(Picture.Load load) {
    BigDecimal total =
        Numbers.normal(
            load.pieces().stream()
                .map(Picture.Piece::weight)
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    BigDecimal span = total.max(load.capacity());
    List<Picture.Piece> pieces =
        load.pieces().size() <= MAX_PIECES
            ? load.pieces()
            : List.of(new Picture.Piece(Text.count(load.pieces().size(), "item"), total));
    double limit = 1 + (WIDTH - 2) * share(load.capacity(), span);
    List<Markup> parts = new ArrayList<>(List.of(box("frame", 1, 6, limit - 1, 44, "")));
    BigDecimal before = BigDecimal.ZERO;
    for (Picture.Piece piece : pieces) {
      boolean over = before.add(piece.weight()).compareTo(load.capacity()) > 0;
      parts.add(
          box(
              over ? "bad" : "chosen",
              1 + (WIDTH - 2) * share(before, span),
              6,
              (WIDTH - 2) * share(piece.weight(), span),
              44,
              piece.label() + " (" + piece.weight().toPlainString() + ")"));
      before = before.add(piece.weight());
    }
    return figure(
        "The chosen items weigh "
            + total.toPlainString()
            + "; the capacity is "
            + load.capacity().toPlainString(),
        56,
        all(parts.stream()),
        line("limit", limit, 0, limit, 56));
  }

  private static Markup series(Picture.Series series) {
    List<BigDecimal> values = series.values();
    List<BigDecimal> all =
        Stream.of(values.stream(), series.limit().stream(), Stream.of(BigDecimal.ZERO))
            .flatMap(part -> part)
            .toList();
    BigDecimal low = Collections.min(all);
    BigDecimal high = Collections.max(all);
    java.util.function.ToDoubleFunction<BigDecimal> y =
        value -> 190 - 170 * share(value.subtract(low), high.subtract(low));
    // A long series is thinned to the lowest value of each stretch, which is the one that matters.
    int stretch = values.size() / MAX_POINTS + 1;
    List<BigDecimal> shown =
        IntStream.iterate(0, at -> at < values.size(), at -> at + stretch)
            .mapToObj(
                at -> Collections.min(values.subList(at, Math.min(values.size(), at + stretch))))
            .toList();
    java.util.function.IntToDoubleFunction x =
        at -> 90 + (WIDTH - 110) * at / Math.max(1, shown.size() - 1);
    return figure(
        series.title(),
        215,
        line("axis", 90, 20, 90, 190),
        line("axis", 90, 190, WIDTH - 20, 190),
        label(84, 24, "end", brief(high)),
        label(84, 194, "end", brief(low)),
        label(90, 208, "middle", "0"),
        label(WIDTH - 20, 208, "end", Text.count(values.size() - 1L, "step")),
        all(
            series.limit().stream()
                .flatMap(
                    limit ->
                        Stream.of(
                            line(
                                "limit",
                                90,
                                y.applyAsDouble(limit),
                                WIDTH - 20,
                                y.applyAsDouble(limit)),
                            label(
                                96,
                                y.applyAsDouble(limit) + 15,
                                "start",
                                series.limitName() + " " + brief(limit))))),
        all(
            IntStream.range(1, shown.size())
                .mapToObj(
                    at ->
                        line(
                            "used",
                            x.applyAsDouble(at - 1),
                            y.applyAsDouble(shown.get(at - 1)),
                            x.applyAsDouble(at),
                            y.applyAsDouble(shown.get(at))))),
        all(
            IntStream.range(0, shown.size() > 60 ? 0 : shown.size())
                .mapToObj(
                    at ->
                        tag(
                            "circle",
                            List.of(
                                "class",
                                "chosen",
                                "cx",
                                x.applyAsDouble(at),
                                "cy",
                                y.applyAsDouble(shown.get(at)),
                                "r",
                                4),
                            tag("title", shown.get(at).toPlainString())))));
  }

  private static String brief(BigDecimal number) {
    return number.toPlainString().length() <= 11
        ? number.toPlainString()
        : number.round(new MathContext(4)).toString();
  }

  /** Radio buttons choose the frame, so the page needs no script. */
  private static Markup frames(Picture.Frames frames, String name) {
    return all(
        Stream.of(
            tag("h3", frames.title()),
            tag(
                "div",
                List.of("class", "steps"),
                all(
                    IntStream.range(0, frames.frames().size())
                        .mapToObj(
                            at ->
                                all(
                                    Stream.of(
                                        tag(
                                            "input",
                                            Stream.of(
                                                    "type",
                                                    "radio",
                                                    "name",
                                                    name,
                                                    "id",
                                                    name + "-" + at,
                                                    "checked",
                                                    "")
                                                .limit(at == 0 ? 8 : 6)
                                                .toList()),
                                        tag(
                                            "label",
                                            List.of("for", name + "-" + at),
                                            at == 0 ? "start" : at),
                                        frame(frames.frames().get(at), frames.capacity()))))))));
  }

  private static Markup frame(Picture.Frame frame, BigDecimal capacity) {
    double pitch = Math.min(90, WIDTH / Math.max(1, frame.bins().size()));
    List<Markup> parts = new ArrayList<>();
    for (int bin = 0; bin < frame.bins().size(); bin++) {
      double left = bin * pitch + 2;
      parts.addAll(
          List.of(
              box("frame", left, 20, pitch * 0.8, 160, ""),
              label(left + pitch * 0.4, 196, "middle", pitch < 50 ? "" + bin : "bin " + bin)));
      BigDecimal load = BigDecimal.ZERO;
      List<BigDecimal> sizes = frame.bins().get(bin);
      for (int item = 0; item < sizes.size(); item++) {
        load = load.add(sizes.get(item));
        String style =
            load.compareTo(capacity) > 0
                ? "bad"
                : bin == frame.receiver() && item == sizes.size() - 1 ? "moved" : "chosen";
        parts.add(
            box(
                style,
                left,
                180 - 160 * share(load, capacity),
                pitch * 0.8,
                160 * Math.max(0, share(sizes.get(item), capacity)),
                sizes.get(item).toPlainString()));
      }
    }
    return figure(frame.caption(), 204, all(parts.stream()));
  }
}
