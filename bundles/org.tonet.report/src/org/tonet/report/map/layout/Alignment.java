package org.tonet.report.map.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Segment;

/** Moves, turns, scales and perhaps mirrors a drawing onto fixed points, by least squares. */
final class Alignment {
  private final Point from;
  private final Point to;
  private final double mirror;

  /** The turn and the scale, as one complex factor. */
  private final Point factor;

  private Alignment(List<Segment> moves, double mirror, double defaultScale) {
    this.mirror = mirror;
    from = mean(moves.stream().map(Segment::from).toList());
    to = mean(moves.stream().map(Segment::to).toList());
    Point sum = Point.ORIGIN;
    double spread = 0;
    for (Segment move : moves) {
      Point source = centred(move.from());
      Point target = move.to().minus(to);
      sum = sum.plus(source.dot(target), source.x() * target.y() - source.y() * target.x());
      spread += source.dot(source);
    }
    factor = sum.dot(sum) > 0 ? sum.times(1 / spread) : new Point(defaultScale, 0);
  }

  /**
   * @param fixed holds at least one node of the drawing
   * @param defaultScale serves where the fixed nodes do not settle the scale
   */
  static Map<String, Point> of(
      Map<String, Point> drawing, Map<String, Point> fixed, double defaultScale) {
    List<Segment> moves = new ArrayList<>();
    drawing.forEach(
        (node, point) -> {
          Point target = fixed.get(node);
          if (target != null) {
            moves.add(new Segment(point, target));
          }
        });
    Alignment plain = new Alignment(moves, 1, defaultScale);
    Alignment mirrored = new Alignment(moves, -1, defaultScale);
    Alignment best = mirrored.error(moves) < 0.99 * plain.error(moves) - 1e-12 ? mirrored : plain;
    Map<String, Point> aligned = new LinkedHashMap<>();
    drawing.forEach((node, point) -> aligned.put(node, best.apply(point)));
    return aligned;
  }

  private static Point mean(List<Point> points) {
    return points.stream().reduce(Point.ORIGIN, Point::plus).times(1.0 / points.size());
  }

  private Point centred(Point point) {
    return new Point(point.x() - from.x(), mirror * (point.y() - from.y()));
  }

  private Point apply(Point point) {
    Point source = centred(point);
    return to.plus(
        source.x() * factor.x() - source.y() * factor.y(),
        source.x() * factor.y() + source.y() * factor.x());
  }

  private double error(List<Segment> moves) {
    return moves.stream().mapToDouble(move -> apply(move.from()).distance(move.to())).sum();
  }
}
