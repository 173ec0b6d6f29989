package org.packwright.report.html;

import static org.packwright.report.html.Markup.all;
import static org.packwright.report.html.Markup.tag;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.LayoutModel2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.packwright.graph.Adjacency;
import org.packwright.problem.Picture;

/** A graph as SVG, laid out by JGraphT's Fruchterman-Reingold. */
final class NetworkDrawing {
  private static final double RADIUS = 9;
  private static final int MAX_LABEL = 14;

  private NetworkDrawing() {}

  static Markup draw(Picture.Network network) {
    int size = network.labels().size();
    double height = Math.min(560, 200 + 9 * size);
    LayoutModel2D<Integer> places = layOut(network, height);
    double[] xs =
        spread(
            IntStream.range(0, size).mapToDouble(item -> places.get(item).getX()).toArray(),
            60,
            Svg.WIDTH - 60);
    double[] ys =
        spread(
            IntStream.range(0, size).mapToDouble(item -> places.get(item).getY()).toArray(),
            16,
            height - 30);
    boolean violated =
        network.links().stream().anyMatch(link -> link.use() == Picture.Use.VIOLATED);
    return Svg.figure(
        "Chosen items are filled" + (violated ? "; violated links are red and dashed" : ""),
        height,
        all(
            network.links().stream()
                .sorted(Comparator.comparing(Picture.Link::use))
                .map(link -> link(link, xs, ys, network.directed()))),
        all(
            IntStream.range(0, size)
                .mapToObj(
                    item -> {
                      String label = network.labels().get(item);
                      return all(
                          Stream.of(
                              tag(
                                  "circle",
                                  List.of(
                                      "class",
                                      network.chosen().get(item) ? "picked" : "frame",
                                      "cx",
                                      xs[item],
                                      "cy",
                                      ys[item],
                                      "r",
                                      RADIUS),
                                  tag("title", label)),
                              Svg.label(
                                  xs[item],
                                  ys[item] + RADIUS + 13,
                                  "middle",
                                  label.length() > MAX_LABEL
                                      ? label.substring(0, MAX_LABEL - 1) + "…"
                                      : label)));
                    })));
  }

  private static LayoutModel2D<Integer> layOut(Picture.Network network, double height) {
    Graph<Integer, DefaultEdge> graph = new SimpleGraph<>(null, DefaultEdge::new, false);
    // An unseen hub keeps separate pieces from drifting to the walls.
    IntStream.range(-1, network.labels().size()).forEach(graph::addVertex);
    network.links().forEach(link -> graph.addEdge(link.from(), link.to()));
    Adjacency.of(
            network.labels().size(),
            network.links().size(),
            link -> network.links().get(link).from(),
            link -> network.links().get(link).to())
        .undirected()
        .components()
        .forEach(piece -> graph.addEdge(-1, piece.getInt(0)));
    LayoutModel2D<Integer> places = new MapLayoutModel2D<>(Box2D.of(Svg.WIDTH, height));
    new FRLayoutAlgorithm2D<Integer, DefaultEdge>(400, 0.25, new Random(1)).layout(graph, places);
    return places;
  }

  private static double[] spread(double[] positions, double from, double to) {
    java.util.DoubleSummaryStatistics range = Arrays.stream(positions).summaryStatistics();
    return Arrays.stream(positions)
        .map(
            position ->
                from
                    + (to - from)
                        * (position - range.getMin() + 0.5)
                        / (range.getMax() - range.getMin() + 1))
        .toArray();
  }

  private static Markup link(Picture.Link link, double[] xs, double[] ys, boolean directed) {
    String style = link.use().name().toLowerCase(Locale.ROOT);
    double angle = Math.atan2(ys[link.to()] - ys[link.from()], xs[link.to()] - xs[link.from()]);
    double tipX = xs[link.to()] - RADIUS * Math.cos(angle);
    double tipY = ys[link.to()] - RADIUS * Math.sin(angle);
    Stream<Markup> barbs =
        Stream.of(-0.4, 0.4)
            .filter(turn -> directed)
            .map(
                turn ->
                    Svg.line(
                        style + " barb",
                        tipX,
                        tipY,
                        tipX - 11 * Math.cos(angle + turn),
                        tipY - 11 * Math.sin(angle + turn)));
    return all(
        Stream.concat(
            Stream.of(Svg.line(style, xs[link.from()], ys[link.from()], tipX, tipY)), barbs));
  }
}
