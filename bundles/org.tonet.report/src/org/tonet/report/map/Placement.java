package org.tonet.report.map;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.WeightedMultigraph;
import org.tonet.report.map.MapElement.LinkKind;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.layout.AutoLayout;

/** Gives every node a point: its position, the point that it had before, or a new one. */
final class Placement {
  private static final double DEFAULT_LINK_KM = 100;

  private final List<String> nodes;
  private final List<Line> links;
  private final Projection projection;
  private final Map<String, Integer> degrees = new HashMap<>();
  private final Map<String, Point> points = new LinkedHashMap<>();

  Placement(List<String> nodes, List<Line> lines, Projection projection) {
    this.nodes = nodes;
    this.projection = projection;
    links = lines.stream().filter(line -> line.kind() == LinkKind.LINK).toList();
    for (Line link : links) {
      degrees.merge(link.ends().from(), 1, Integer::sum);
      degrees.merge(link.ends().to(), 1, Integer::sum);
    }
  }

  void fix(String node, Location location) {
    points.put(node, projection.project(location));
  }

  /**
   * Leaves automatic nodes where they were, renamed or not, so that typing does not shuffle the
   * map. Only a node that gains its first link moves, to its neighbour.
   */
  void keep(NetworkMap former) {
    List<Site> before = List.copyOf(former.sites());
    Set<String> names = Set.copyOf(nodes);
    for (int i = 0; i < nodes.size(); i++) {
      String node = nodes.get(i);
      Optional<Site> inItsPlace =
          before.size() == nodes.size() ? Optional.of(before.get(i)) : Optional.empty();
      former
          .site(node)
          .or(() -> inItsPlace.filter(site -> !names.contains(site.name())))
          .filter(site -> site.isAutomatic() && (site.degree() > 0 || degree(node) == 0))
          .ifPresent(site -> points.putIfAbsent(node, site.point()));
    }
  }

  /** Places the remaining nodes, and returns the usual distance between neighbours. */
  double complete() {
    double usualKm =
        median(links.stream().flatMap(link -> link.km().stream()).mapToDouble(Number::doubleValue))
            .orElse(DEFAULT_LINK_KM);
    double spacing = spacing(usualKm);
    if (points.size() < nodes.size()) {
      points.putAll(AutoLayout.complete(graph(usualKm), points, spacing));
    }
    return spacing;
  }

  Point point(String node) {
    return Objects.requireNonNull(points.get(node), node);
  }

  int degree(String node) {
    return degrees.getOrDefault(node, 0);
  }

  private double spacing(double usualKm) {
    OptionalDouble drawn =
        median(
            links.stream()
                .map(Line::ends)
                .filter(ends -> points.containsKey(ends.from()) && points.containsKey(ends.to()))
                .mapToDouble(ends -> point(ends.from()).distance(point(ends.to()))));
    Box extent = Box.of(points.isEmpty() ? List.of(Point.ORIGIN) : points.values());
    double size = Math.max(extent.width(), extent.height());
    return drawn.orElse(
        size > 1e-9
            ? size / Math.sqrt(nodes.size())
            : Math.max(0.01, Math.min(1000, usualKm))
                / projection.kilometresPerUnit(extent.centre()));
  }

  /** Lengths count only within bounds, so that the shortest link can still be seen. */
  private Graph<String, DefaultWeightedEdge> graph(double usualKm) {
    Graph<String, DefaultWeightedEdge> graph = new WeightedMultigraph<>(DefaultWeightedEdge.class);
    nodes.forEach(graph::addVertex);
    for (Line link : links) {
      double share = link.km().map(km -> km.doubleValue() / usualKm).orElse(1.0);
      graph.setEdgeWeight(
          graph.addEdge(link.ends().from(), link.ends().to()), Math.max(0.5, Math.min(3, share)));
    }
    return graph;
  }

  private static OptionalDouble median(DoubleStream lengths) {
    double[] sorted = lengths.filter(length -> length > 1e-9).sorted().toArray();
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[sorted.length / 2]);
  }
}
