package org.tonet.report.map.geometry;

import java.util.Collection;
import java.util.List;

/**
 * The world as a rectangle, cut open opposite its central meridian. A unit is a degree of
 * longitude.
 *
 * @param conformal Mercator's projection, which keeps shapes but cannot reach the poles; otherwise
 *     the parallels are evenly spaced
 */
public record Cylindrical(double meridian, boolean conformal) implements Projection {
  private static final double MERCATOR_EDGE = 85;
  private static final double MERCATOR_SUITS = 76;

  /** The middle of the narrowest band of longitudes that holds the places. */
  static double centralMeridian(Collection<Location> places) {
    double[] east = places.stream().mapToDouble(Location::east).sorted().toArray();
    double widest = 0;
    double meridian = 0;
    for (int i = 0; i < east.length; i++) {
      double previous = i == 0 ? east[east.length - 1] - 360 : east[i - 1];
      if (east[i] - previous > widest) {
        widest = east[i] - previous;
        meridian = wrap(previous + widest / 2 + 180);
      }
    }
    return meridian;
  }

  /** The same longitude, from -180 to 180. */
  public static double wrap(double degrees) {
    return Math.IEEEremainder(degrees, 360);
  }

  @Override
  public Point project(Location location) {
    return new Point(meridian + wrap(location.east() - meridian), y(location.north()));
  }

  /** Where the map has the given parallel. */
  public double y(double latitude) {
    if (!conformal) {
      return -latitude;
    }
    double shown = Math.max(-MERCATOR_EDGE, Math.min(MERCATOR_EDGE, latitude));
    return -Math.toDegrees(Math.log(Math.tan(Math.toRadians(45 + shown / 2))));
  }

  @Override
  public Location locate(Point point) {
    Box bounds = bounds();
    double y = Math.max(bounds.top(), Math.min(bounds.bottom(), point.y()));
    double north = conformal ? Math.toDegrees(Math.atan(Math.sinh(Math.toRadians(-y)))) : -y;
    return new Location(wrap(point.x()), north);
  }

  @Override
  public boolean suits(Location location) {
    return !conformal || Math.abs(location.north()) <= MERCATOR_SUITS;
  }

  @Override
  public double kilometresPerUnit(Point point) {
    double latitude = Math.min(MERCATOR_EDGE, Math.abs(locate(point).north()));
    return KILOMETRES_PER_DEGREE * Math.cos(Math.toRadians(latitude));
  }

  @Override
  public Box bounds() {
    return new Box(meridian - 180, y(90), meridian + 180, y(-90));
  }

  @Override
  public List<Segment> route(Point from, Point to) {
    if (Math.abs(to.x() - from.x()) <= 180) {
      return List.of(new Segment(from, to));
    }
    double turn = Math.copySign(360, from.x() - to.x());
    Point beyond = to.plus(turn, 0);
    double run = beyond.x() - from.x();
    Point edge = from.towards(beyond, run == 0 ? 0 : (meridian + turn / 2 - from.x()) / run);
    return List.of(new Segment(from, edge), new Segment(edge.plus(-turn, 0), to));
  }
}
