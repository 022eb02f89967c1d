package org.tonet.report.map.geometry;

/** A point or vector of a plane whose y runs downwards. */
public record Point(double x, double y) {
  public static final Point ORIGIN = new Point(0, 0);

  /** The vector of the given length, turned clockwise from the x axis by an angle in radians. */
  public static Point polar(double length, double angle) {
    return new Point(length * StrictMath.cos(angle), length * StrictMath.sin(angle));
  }

  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point plus(double dx, double dy) {
    return new Point(x + dx, y + dy);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  /** The point that lies the given share of the way to the other. */
  public Point towards(Point other, double share) {
    return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double distance(Point other) {
    double dx = x - other.x;
    double dy = y - other.y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
