package org.tonet.report.map.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.BoxIndex;
import org.tonet.report.map.geometry.Point;

/** Hands out spots that keep their distance from each other. */
final class FreeSpace {
  private final double spacing;
  private final BoxIndex taken;

  /** So that the many leaves of a hub do not each search the full rings again. */
  private final Map<Point, Integer> firstOpenRing = new HashMap<>();

  FreeSpace(double spacing) {
    this.spacing = spacing;
    taken = new BoxIndex(spacing);
  }

  void take(Point spot) {
    taken.add(Box.around(spot, spacing / 2));
  }

  /** Takes a free spot as near to the wish as can be, and there as far from the rivals. */
  Point takeNear(Point wish, List<Point> rivals) {
    for (int ring = firstOpenRing.getOrDefault(wish, 0); ; ring++) {
      Optional<Point> spot = bestOnRing(wish, ring, rivals);
      if (spot.isPresent()) {
        firstOpenRing.put(wish, ring);
        take(spot.get());
        return spot.get();
      }
    }
  }

  private Optional<Point> bestOnRing(Point centre, int ring, List<Point> rivals) {
    int spots = Math.max(1, 12 * ring);
    return IntStream.range(0, spots)
        .mapToObj(i -> centre.plus(Point.polar(1.5 * ring * spacing, 2 * Math.PI * i / spots)))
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
