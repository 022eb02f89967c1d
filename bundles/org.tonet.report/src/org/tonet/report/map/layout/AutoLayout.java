package org.tonet.report.map.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;

/**
 * Finds points for the nodes that have none, the same for the same input.
 *
 * <p>Among many fixed nodes, a free one goes to the middle of its neighbours, as in Tutte, "How to
 * Draw a Graph". A component with few fixed nodes is drawn by {@link StressLayout} and laid onto
 * them, and one with none is set in rows below the rest. No node is put on top of another.
 */
public final class AutoLayout {
  private static final int RELAXATIONS = 60;
  private static final int RIVALS = 12;

  /** The least distance between nodes, as a share of the usual link. */
  private static final double SPACING = 0.3;

  private final Graph<String, DefaultWeightedEdge> graph;
  private final Map<String, Point> points;
  private final double unit;
  private final FreeSpace space;

  private AutoLayout(
      Graph<String, DefaultWeightedEdge> graph, Map<String, Point> fixed, double unit) {
    this.graph = graph;
    this.unit = unit;
    points = new LinkedHashMap<>(fixed);
    space = new FreeSpace(SPACING * unit);
    fixed.values().forEach(space::take);
  }

  /**
   * The points of all nodes.
   *
   * @param graph weighs each link by its wished length, as a multiple of the unit
   * @param unit the usual length of a link on the map
   */
  public static Map<String, Point> complete(
      Graph<String, DefaultWeightedEdge> graph, Map<String, Point> fixed, double unit) {
    AutoLayout layout = new AutoLayout(graph, fixed, unit);
    List<List<String>> loose = new ArrayList<>();
    for (List<String> component : Components.of(graph)) {
      if (component.stream().noneMatch(fixed::containsKey)) {
        loose.add(component);
      } else if (!component.stream().allMatch(fixed::containsKey)) {
        layout.anchor(component);
      }
    }
    layout.shelve(loose);
    return layout.points;
  }

  private void anchor(List<String> component) {
    List<String> anchors = component.stream().filter(points::containsKey).toList();
    List<String> free = outwardsFrom(anchors);
    Map<String, Point> wishes =
        3 * anchors.size() >= component.size()
            ? betweenNeighbours(anchors, free)
            : Alignment.of(StressLayout.of(graph, component), points, unit);
    free.forEach(node -> settle(node, Objects.requireNonNull(wishes.get(node))));
  }

  /** The other nodes of the component, the nearest first. */
  private List<String> outwardsFrom(List<String> anchors) {
    List<String> order = new ArrayList<>();
    Set<String> seen = new HashSet<>(anchors);
    Deque<String> queue = new ArrayDeque<>(anchors);
    while (!queue.isEmpty()) {
      for (String next : Graphs.neighborListOf(graph, queue.remove())) {
        if (seen.add(next)) {
          order.add(next);
          queue.add(next);
        }
      }
    }
    return order;
  }

  private Map<String, Point> betweenNeighbours(List<String> anchors, List<String> free) {
    Map<String, Point> wishes = new LinkedHashMap<>();
    anchors.forEach(node -> wishes.put(node, points.get(node)));
    for (int round = 0; round < RELAXATIONS; round++) {
      for (String node : free) {
        wishes.put(node, balance(node, wishes));
      }
    }
    return wishes;
  }

  /** The mean of the neighbours that have a point, in which short links pull harder. */
  private Point balance(String node, Map<String, Point> wishes) {
    Point sum = Point.ORIGIN;
    double pulls = 0;
    for (DefaultWeightedEdge link : graph.edgesOf(node)) {
      Point other = wishes.get(Graphs.getOppositeVertex(graph, link, node));
      if (other != null) {
        double pull = 1 / graph.getEdgeWeight(link);
        sum = sum.plus(other.times(pull));
        pulls += pull;
      }
    }
    return sum.times(1 / pulls);
  }

  private void shelve(List<List<String>> components) {
    List<Map<String, Point>> drawings =
        components.stream().map(component -> StressLayout.of(graph, component)).toList();
    Box above = points.isEmpty() ? new Box(0, 0, 0, -unit) : Box.of(points.values());
    double width = Math.max(above.width(), unit * shelfWidth(drawings));
    double x = 0;
    double top = above.bottom() + unit;
    double rowHeight = 0;
    for (Map<String, Point> drawing : drawings) {
      Box extent = Box.of(drawing.values());
      if (x > 0 && x + unit * extent.width() > width) {
        x = 0;
        top += rowHeight + unit;
        rowHeight = 0;
      }
      Point offset = new Point(above.left() + x - unit * extent.left(), top - unit * extent.top());
      drawing.forEach((node, point) -> settle(node, point.times(unit).plus(offset)));
      x += unit * (extent.width() + 1);
      rowHeight = Math.max(rowHeight, unit * extent.height());
    }
  }

  /** Makes the shelves together a little wider than high. */
  private static double shelfWidth(List<Map<String, Point>> drawings) {
    List<Box> extents = drawings.stream().map(drawing -> Box.of(drawing.values())).toList();
    double area = extents.stream().mapToDouble(box -> (box.width() + 1) * (box.height() + 1)).sum();
    double widest = extents.stream().map(Box::width).max(Comparator.naturalOrder()).orElse(0.0);
    return Math.max(widest, 1.2 * Math.sqrt(area));
  }

  private void settle(String node, Point wish) {
    List<Point> near =
        Graphs.neighborListOf(graph, node).stream()
            .limit(RIVALS)
            .flatMap(
                neighbour ->
                    graph.edgesOf(neighbour).stream()
                        .limit(RIVALS)
                        .map(link -> Graphs.getOppositeVertex(graph, link, neighbour)))
            .map(points::get)
            .filter(Objects::nonNull)
            .toList();
    points.put(node, space.takeNear(wish, near));
  }
}
