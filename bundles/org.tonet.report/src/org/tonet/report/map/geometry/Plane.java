package org.tonet.report.map.geometry;

/** Planar positions as they are: a unit is a kilometre, and the second coordinate runs upwards. */
public record Plane() implements Projection {
  /** The greatest coordinate that the language allows. */
  private static final double LIMIT = 100_000;

  @Override
  public Point project(Location location) {
    return new Point(location.east(), -location.north());
  }

  @Override
  public Location locate(Point point) {
    return new Location(clamp(point.x()), clamp(-point.y()));
  }

  @Override
  public boolean suits(Location location) {
    return Math.abs(location.east()) <= LIMIT && Math.abs(location.north()) <= LIMIT;
  }

  @Override
  public double kilometresPerUnit(Point point) {
    return 1;
  }

  @Override
  public Box bounds() {
    return Box.around(Point.ORIGIN, LIMIT);
  }

  private static double clamp(double coordinate) {
    return Math.max(-LIMIT, Math.min(LIMIT, coordinate));
  }
}
