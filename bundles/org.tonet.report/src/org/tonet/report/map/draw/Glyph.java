package org.tonet.report.map.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.scene.Mark;
import org.tonet.report.map.scene.Style;

/** The shapes of nodes and badges, sized to look equally heavy. */
enum Glyph {
  CIRCLE(0, 0, 1),
  SQUARE(4, 45, 1.3),
  TRIANGLE(3, -90, 1.55),
  DIAMOND(4, 0, 1.35),
  WEDGE(3, 90, 1.55),
  HEXAGON(6, 0, 1.1),
  CROSS(4, 45, 0.6),
  PLUS(4, 0, 0.6);

  private final int corners;
  private final double firstDegrees;
  private final double reach;

  Glyph(int corners, double firstDegrees, double reach) {
    this.corners = corners;
    this.firstDegrees = firstDegrees;
    this.reach = reach;
  }

  Mark at(Point centre, double radius, Style style) {
    if (this == CIRCLE) {
      return new Mark.Disc(centre, radius, style);
    }
    List<Point> tips =
        IntStream.range(0, corners)
            .mapToObj(i -> Math.toRadians(firstDegrees + 360.0 * i / corners))
            .map(angle -> centre.plus(Point.polar(reach * radius, angle)))
            .toList();
    return this == CROSS || this == PLUS
        ? new Mark.Shape(
            List.of(List.of(tips.get(0), tips.get(2)), List.of(tips.get(1), tips.get(3))),
            false,
            style)
        : new Mark.Shape(List.of(tips), true, style);
  }
}
