package org.tonet.report.map.land;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Viewport;

/** A coast or a border. A coast can have 100,000 points, so they are kept in plain arrays. */
final class Outline {
  /** Points nearer than this, in pixels, add nothing to the picture. */
  private static final double RESOLUTION = 1.5;

  private final double[] xs;
  private final double[] ys;
  private final boolean closed;
  private final Box bounds;

  Outline(List<Point> points, boolean closed) {
    this.closed = closed;
    xs = new double[points.size()];
    ys = new double[points.size()];
    Arrays.setAll(xs, i -> points.get(i).x());
    Arrays.setAll(ys, i -> points.get(i).y());
    bounds = Box.of(points);
  }

  Box bounds() {
    return bounds;
  }

  Outline map(UnaryOperator<Point> function) {
    List<Point> points = new ArrayList<>(xs.length);
    for (int i = 0; i < xs.length; i++) {
      points.add(function.apply(new Point(xs[i], ys[i])));
    }
    return new Outline(points, closed);
  }

  /**
   * The pixels of the part inside the window, by Sutherland and Hodgman, "Reentrant Polygon
   * Clipping". What lies outside is laid along the window's edge.
   */
  List<Point> clip(Viewport view, Box window) {
    List<Point> points = thin(view, window);
    points = cut(points, point -> point.x() - window.left());
    points = cut(points, point -> window.right() - point.x());
    points = cut(points, point -> point.y() - window.top());
    return cut(points, point -> window.bottom() - point.y());
  }

  /** Leaves out what is too fine to see, and the inner points of runs beyond one edge. */
  private List<Point> thin(Viewport view, Box window) {
    List<Point> kept = new ArrayList<>();
    Point last = pixel(view, 0);
    kept.add(last);
    Point point = pixel(view, Math.min(1, xs.length - 1));
    for (int i = 2; i < xs.length; i++) {
      Point next = pixel(view, i);
      int beyond = sides(last, window) & sides(point, window) & sides(next, window);
      if (beyond == 0 && last.distance(point) >= RESOLUTION) {
        kept.add(point);
        last = point;
      }
      point = next;
    }
    kept.add(point);
    return kept;
  }

  private Point pixel(Viewport view, int index) {
    return view.toScreen(new Point(xs[index], ys[index]));
  }

  private static int sides(Point point, Box window) {
    return (point.x() < window.left() ? 1 : 0)
        | (point.x() > window.right() ? 2 : 0)
        | (point.y() < window.top() ? 4 : 0)
        | (point.y() > window.bottom() ? 8 : 0);
  }

  /** Keeps the side of a line on which the depth is positive. */
  private List<Point> cut(List<Point> points, ToDoubleFunction<Point> depth) {
    List<Point> kept = new ArrayList<>(points.size());
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      Point previous = points.get(i > 0 ? i - 1 : closed ? points.size() - 1 : 0);
      double before = depth.applyAsDouble(previous);
      double here = depth.applyAsDouble(point);
      if ((before < 0) != (here < 0)) {
        kept.add(previous.towards(point, before / (before - here)));
      }
      if (here >= 0) {
        kept.add(point);
      }
    }
    return kept;
  }
}
