package org.packwright.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Places boxes and routes links, in layers, with ELK. A link runs from right to left, so that what
 * is needed comes first.
 */
final class GraphLayout {
  private static final double MARGIN = 4;

  record Point(double x, double y) {}

  private final ElkNode root = ElkGraphUtil.createGraph();
  private final List<ElkNode> boxes = new ArrayList<>();
  private final List<ElkEdge> links = new ArrayList<>();

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  void addBox(double width, double height) {
    ElkNode box = ElkGraphUtil.createNode(root);
    box.setDimensions(width, height);
    boxes.add(box);
  }

  void addLink(int from, int to) {
    links.add(ElkGraphUtil.createSimpleEdge(boxes.get(to), boxes.get(from)));
  }

  void arrange() {
    root.setProperty(CoreOptions.DIRECTION, Direction.RIGHT)
        .setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE)
        .setProperty(CoreOptions.PADDING, new ElkPadding(MARGIN))
        .setProperty(CoreOptions.SPACING_NODE_NODE, 10.0)
        .setProperty(CoreOptions.SPACING_EDGE_EDGE, 5.0)
        .setProperty(CoreOptions.SPACING_COMPONENT_COMPONENT, 14.0)
        .setProperty(CoreOptions.ASPECT_RATIO, 1.2)
        .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 28.0)
        .setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.LINEAR_SEGMENTS);
    new LayeredLayoutProvider().layout(root, new BasicProgressMonitor());
  }

  Point size() {
    return new Point(root.getWidth(), root.getHeight());
  }

  Point corner(int box) {
    return new Point(boxes.get(box).getX(), boxes.get(box).getY());
  }

  /** From the link's start to its end. */
  List<Point> route(int link) {
    ElkEdgeSection section = links.get(link).getSections().get(0);
    List<Point> points =
        new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    Collections.reverse(points);
    return points;
  }
}
