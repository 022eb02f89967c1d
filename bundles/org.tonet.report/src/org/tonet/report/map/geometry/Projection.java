package org.tonet.report.map.geometry;

import java.util.Collection;
import java.util.List;

/** Turns locations into points of a flat map, and back. */
public sealed interface Projection permits Plane, Cylindrical, Polar {
  /** The length of a degree of latitude. */
  double KILOMETRES_PER_DEGREE = 6371 * Math.PI / 180;

  /**
   * The projection that suits these places on the globe: Mercator's, which everybody knows, unless
   * one of them is near a pole.
   */
  static Projection around(Collection<Location> places) {
    double meridian = Cylindrical.centralMeridian(places);
    List<Projection> preferred =
        List.of(
            new Cylindrical(meridian, true), new Polar(meridian, true), new Polar(meridian, false));
    return preferred.stream()
        .filter(projection -> places.stream().allMatch(projection::suits))
        .findFirst()
        .orElse(new Cylindrical(meridian, false));
  }

  Point project(Location location);

  /** The valid location at the point, or else the nearest one. */
  Location locate(Point point);

  /** Whether the location is shown without gross distortion. */
  boolean suits(Location location);

  /** The true length of one unit of the map, eastwards from the point. */
  double kilometresPerUnit(Point point);

  /** The part of the plane that the map covers. */
  Box bounds();

  /** The line that stands for a link: in two pieces if it leaves by one edge of the map. */
  default List<Segment> route(Point from, Point to) {
    return List.of(new Segment(from, to));
  }

  default boolean isGeographic() {
    return !(this instanceof Plane);
  }
}
