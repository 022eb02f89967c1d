package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.draw.Theme;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Segment;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** A link that has its first node, and follows the pointer to its second. */
record LinkDraft(MapState state, String from) {
  /** The other node under the pixel. */
  Optional<String> target(Point pixel) {
    return isValid()
        ? new Picker(state.scene()).nodeAt(pixel).filter(node -> !node.equals(from))
        : Optional.empty();
  }

  List<Mark> feedback(Point pointer) {
    if (!isValid()) {
      return List.of();
    }
    Scene scene = state.scene();
    Optional<String> target = target(pointer);
    Style line = Style.line(Theme.SELECTION, 2);
    Style style = target.isPresent() ? line : line.dashed(5, 5);
    List<Mark> marks = new ArrayList<>();
    new Segment(scene.pixel(from), target.map(scene::pixel).orElse(pointer))
        .within(scene.view().screen())
        .ifPresent(piece -> marks.add(Mark.Shape.line(style, piece.from(), piece.to())));
    marks.addAll(Highlights.hovered(scene, new NodeElement(from)));
    target.ifPresent(node -> marks.addAll(Highlights.hovered(scene, new NodeElement(node))));
    return marks;
  }

  /** The first node can vanish, as by an undo. */
  private boolean isValid() {
    return state.map().site(from).isPresent();
  }
}
