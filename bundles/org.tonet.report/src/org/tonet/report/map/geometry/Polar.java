package org.tonet.report.map.geometry;

/**
 * The stereographic view of a pole, turned so that north is up along the central meridian. At the
 * pole a unit is a degree of latitude.
 */
public record Polar(double meridian, boolean northern) implements Projection {
  private static final double DIAMETER = Math.toDegrees(2);
  private static final double FARTHEST_DEGREES = 170;
  private static final double SUITS_DEGREES = 100;

  @Override
  public Point project(Location location) {
    double degrees = Math.min(FARTHEST_DEGREES, fromPole(location));
    double radius = DIAMETER * Math.tan(Math.toRadians(degrees / 2));
    double turn = Math.toRadians(location.east() - meridian);
    return new Point(radius * Math.sin(turn), side() * radius * Math.cos(turn));
  }

  @Override
  public Location locate(Point point) {
    double degrees = 2 * Math.toDegrees(Math.atan(point.distance(Point.ORIGIN) / DIAMETER));
    double turn = Math.toDegrees(Math.atan2(point.x(), side() * point.y()));
    return new Location(Cylindrical.wrap(meridian + turn), side() * (90 - degrees));
  }

  @Override
  public boolean suits(Location location) {
    return fromPole(location) <= SUITS_DEGREES;
  }

  @Override
  public double kilometresPerUnit(Point point) {
    return KILOMETRES_PER_DEGREE / (1 + point.dot(point) / (DIAMETER * DIAMETER));
  }

  @Override
  public Box bounds() {
    return Box.around(Point.ORIGIN, 1.5 * DIAMETER);
  }

  private double fromPole(Location location) {
    return 90 - side() * location.north();
  }

  private int side() {
    return northern ? 1 : -1;
  }
}
