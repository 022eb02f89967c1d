package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.draw.Theme;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** Carries the selected nodes. The text changes once, when they are dropped. */
final class MoveDrag implements Drag {
  /** More nodes than this travel as plain squares, to keep the frame rate. */
  private static final int MOST_DRESSED = 40;

  private final MapState state;
  private final Edits edits;
  private final Point grip;
  private final Set<String> nodes;
  private final Scene start;
  private final Map<String, Mark.Text> labels;
  private Point offset = Point.ORIGIN;

  MoveDrag(MapState state, Edits edits, Point grip) {
    this.state = state;
    this.edits = edits;
    this.grip = grip;
    nodes = Set.copyOf(state.selectedNodes());
    start = state.scene();
    labels = nodes.size() <= MOST_DRESSED ? start.labels() : Map.of();
  }

  @Override
  public void moveTo(Point pixel) {
    offset = state.camera().view().toMap(pixel).minus(grip);
  }

  @Override
  public void drop(Point pixel) {
    edits.move(nodes, offset, pixel);
  }

  @Override
  public Set<String> carried() {
    return nodes;
  }

  @Override
  public List<Mark> feedback() {
    Scene still = state.scene();
    Scene scene =
        new Scene(still.chart().on(state.map().moved(nodes, offset)), still.view(), still.corner());
    List<Mark> marks = new ArrayList<>(scene.links(ends -> Edits.touches(ends, nodes)));
    List<String> present =
        nodes.stream().filter(node -> state.map().site(node).isPresent()).toList();
    if (present.size() > MOST_DRESSED) {
      marks.add(squares(scene, present));
      return marks;
    }
    marks.addAll(Highlights.selected(scene, present.stream().map(NodeElement::new).toList()));
    marks.addAll(scene.nodes(withNeighbours()::contains));
    for (String node : present) {
      Mark.Text label = labels.get(node);
      if (label != null) {
        marks.add(label.moved(scene.pixel(node).minus(start.pixel(node))));
      }
    }
    return marks;
  }

  private static Mark squares(Scene scene, List<String> nodes) {
    List<List<Point>> squares =
        nodes.stream()
            .map(scene::pixel)
            .filter(scene.view().screen()::contains)
            .map(
                pixel ->
                    Box.around(new Point(Math.rint(pixel.x()), Math.rint(pixel.y())), 3).corners())
            .toList();
    return new Mark.Shape(squares, true, Style.filled(Theme.SELECTION));
  }

  /** The far ends of the carried links are drawn again, to lie on top of them. */
  private Set<String> withNeighbours() {
    Set<String> ends = new HashSet<>(nodes);
    state.map().lines().stream()
        .filter(line -> Edits.touches(line.ends(), nodes))
        .forEach(line -> ends.addAll(List.of(line.ends().from(), line.ends().to())));
    return ends;
  }
}
