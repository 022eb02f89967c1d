package org.tonet.report.map.geometry;

import java.util.Optional;

/** The straight line between two points. */
public record Segment(Point from, Point to) {
  public double length() {
    return from.distance(to);
  }

  public Point middle() {
    return from.towards(to, 0.5);
  }

  public double distance(Point point) {
    Point along = to.minus(from);
    double squared = along.dot(along);
    double share = squared == 0 ? 0 : point.minus(from).dot(along) / squared;
    return point.distance(from.towards(to, Math.max(0, Math.min(1, share))));
  }

  /** The part inside the box, by the method of Liang and Barsky. */
  public Optional<Segment> within(Box box) {
    double[] range = {0, 1};
    boolean meets =
        narrow(range, from.x(), to.x() - from.x(), box.left(), box.right())
            && narrow(range, from.y(), to.y() - from.y(), box.top(), box.bottom());
    return meets
        ? Optional.of(new Segment(from.towards(to, range[0]), from.towards(to, range[1])))
        : Optional.empty();
  }

  private static boolean narrow(
      double[] range, double start, double step, double low, double high) {
    if (step == 0) {
      return low <= start && start <= high;
    }
    double atLow = (low - start) / step;
    double atHigh = (high - start) / step;
    range[0] = Math.max(range[0], Math.min(atLow, atHigh));
    range[1] = Math.min(range[1], Math.max(atLow, atHigh));
    return range[0] <= range[1];
  }
}
