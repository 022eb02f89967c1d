package org.tonet.report.map.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.BoxIndex;
import org.tonet.report.map.geometry.Point;

/** Hands out spots that keep their distance from each other. */
final class FreeSpace {
  private static final List<Point> DIRECTIONS =
      IntStream.range(0, 16).mapToObj(i -> Point.polar(1, i * Math.PI / 8)).toList();

  private final double spacing;
  private final BoxIndex taken;

  private int takes;

  FreeSpace(double spacing) {
    this.spacing = spacing;
    taken = new BoxIndex(spacing);
  }

  void take(Point spot) {
    taken.add(Box.around(spot, spacing / 2));
  }

  /** Takes a free spot near the wish, and there as far from the rivals. */
  Point takeNear(Point wish, List<Point> rivals) {
    // Rings grow ever faster and are only sampled, so that a crowd costs little to get out of.
    for (int ring = 0; ; ring += 1 + ring / 3) {
      Optional<Point> spot = bestOnRing(wish, ring, rivals);
      if (spot.isPresent()) {
        takes++;
        take(spot.get());
        return spot.get();
      }
    }
  }

  private Optional<Point> bestOnRing(Point centre, int ring, List<Point> rivals) {
    Point arm = Point.polar(1.5 * ring * spacing, ring > 2 ? takes : 0);
    Point across = new Point(-arm.y(), arm.x());
    return DIRECTIONS.stream()
        .limit(ring == 0 ? 1 : DIRECTIONS.size())
        .map(way -> centre.plus(arm.times(way.x())).plus(across.times(way.y())))
        .filter(spot -> !taken.overlaps(Box.around(spot, spacing / 2)))
        .max(Comparator.comparingDouble(spot -> clearance(spot, centre, rivals)));
  }

  /** Judges directions rather than distances, so that a new link leaves at a wide angle. */
  private static double clearance(Point spot, Point centre, List<Point> rivals) {
    double radius = spot.distance(centre);
    return rivals.stream()
        .filter(rival -> rival.distance(centre) > 0)
        .mapToDouble(rival -> spot.distance(centre.towards(rival, radius / rival.distance(centre))))
        .min()
        .orElse(0);
  }
}
