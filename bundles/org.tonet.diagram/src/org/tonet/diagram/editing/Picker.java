package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tonet.report.map.Line;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.LinkElement;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.Site;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;

/** Finds elements by their pixels, and pixels by their elements. */
public record Picker(Scene scene) {
  private static final double TOLERANCE = 5;

  /** The nearest node in reach of the pixel. */
  Optional<String> nodeAt(Point pixel) {
    return scene.chart().map().sites().stream()
        .map(Site::name)
        .filter(node -> scene.pixel(node).distance(pixel) <= scene.reach(node) + TOLERANCE)
        .min(Comparator.comparingDouble(node -> scene.pixel(node).distance(pixel)))
        .filter(node -> !scene.isCovered(pixel));
  }

  /** Nodes go before links. */
  Optional<MapElement> at(Point pixel) {
    return nodeAt(pixel).<MapElement>map(NodeElement::new).or(() -> linkAt(pixel));
  }

  /** The nodes in the box, and the links between them. */
  List<MapElement> within(Box box) {
    List<MapElement> found = new ArrayList<>();
    for (Site site : scene.chart().map().sites()) {
      if (box.contains(scene.pixel(site.name()))) {
        found.add(new NodeElement(site.name()));
      }
    }
    for (Line line : scene.chart().map().lines()) {
      if (box.contains(scene.pixel(line.ends().from()))
          && box.contains(scene.pixel(line.ends().to()))) {
        found.add(line.element());
      }
    }
    return found;
  }

  public boolean has(MapElement element) {
    return element instanceof NodeElement node
        ? scene.chart().map().site(node.name()).isPresent()
        : scene.chart().map().lines().stream().anyMatch(line -> line.element().equals(element));
  }

  /** The pixel of a node, or halfway along a link. */
  public Point middle(MapElement element) {
    return element instanceof LinkElement link
        ? scene.view().toScreen(scene.chart().map().route(link.ends()).get(0).middle())
        : scene.pixel(((NodeElement) element).name());
  }

  boolean isInView(MapElement element) {
    return element instanceof LinkElement link
        ? !scene.pixels(link.ends()).isEmpty()
        : scene.view().screen().contains(middle(element));
  }

  private Optional<MapElement> linkAt(Point pixel) {
    return scene.chart().map().lines().stream()
        .filter(line -> distance(line, pixel) <= TOLERANCE)
        .min(Comparator.comparingDouble(line -> distance(line, pixel)))
        .filter(line -> !scene.isCovered(pixel))
        .map(Line::element);
  }

  private double distance(Line line, Point pixel) {
    double least = Double.POSITIVE_INFINITY;
    for (var piece : scene.pixels(line.ends())) {
      least = Math.min(least, piece.distance(pixel));
    }
    return least;
  }
}
