package org.tonet.diagram.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.tonet.report.map.MapElement;
import org.tonet.report.map.MapElement.LinkElement;
import org.tonet.report.map.MapElement.NodeElement;
import org.tonet.report.map.draw.Scene;
import org.tonet.report.map.draw.Theme;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** The glow round selected elements, and the ring round the one under the pointer. */
final class Highlights {
  private Highlights() {}

  static List<Mark> selected(Scene scene, Collection<? extends MapElement> elements) {
    Style ring = Style.filled(Theme.SELECTION.withAlpha(60)).outlined(Theme.SELECTION, 2);
    return marks(scene, elements, ring, Style.line(Theme.SELECTION.withAlpha(105), 7));
  }

  static List<Mark> hovered(Scene scene, MapElement element) {
    Style ring = Style.line(Theme.SELECTION.withAlpha(150), 2);
    return marks(scene, List.of(element), ring, Style.line(Theme.SELECTION.withAlpha(60), 7));
  }

  private static List<Mark> marks(
      Scene scene, Collection<? extends MapElement> elements, Style ring, Style glow) {
    List<List<Point>> lines = new ArrayList<>();
    List<Mark> marks = new ArrayList<>();
    Picker picker = new Picker(scene);
    for (MapElement element : elements) {
      if (element instanceof LinkElement link) {
        scene.pixels(link.ends()).forEach(piece -> lines.add(List.of(piece.from(), piece.to())));
      } else if (element instanceof NodeElement node && picker.isInView(node)) {
        marks.add(new Mark.Disc(scene.pixel(node.name()), scene.reach(node.name()) + 2, ring));
      }
    }
    marks.add(0, new Mark.Shape(lines, false, glow));
    return marks;
  }
}
