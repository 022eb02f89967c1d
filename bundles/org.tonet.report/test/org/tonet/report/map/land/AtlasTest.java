package org.tonet.report.map.land;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonet.report.map.geometry.Location;
import org.tonet.report.map.geometry.Point;
import org.tonet.report.map.geometry.Projection;
import org.tonet.report.map.geometry.Viewport;

class AtlasTest {
  @ParameterizedTest
  @CsvSource({
    "Kassel, 51.3, 9.5, true",
    "North Sea, 56, 3, false",
    "Missouri, 38.5, -92.5, true",
    "Gulf of Mexico, 25, -90, false",
    "Chukotka west of the antimeridian, 67, 179, true",
    "Chukotka east of it, 67, -179, true",
    "Pacific, 10, 180, false",
    "Antarctica, -84, 30, true",
    "Greenland, 79, -42, true",
    "Arctic Ocean, 89, 100, false"
  })
  void landLiesWhereItShouldAtEveryZoom(String name, double north, double east, boolean land) {
    Location place = new Location(east, north);
    Projection projection = Projection.around(List.of(place));
    for (double scale : new double[] {1, 15, 200, 1e6}) {
      Viewport view = new Viewport(projection.project(place), scale, 400, 300);
      List<List<Point>> rings = Atlas.of(Detail.suiting(projection, view)).land(projection, view);
      assertEquals(land, encloses(rings, view.screen().centre()), name + " at " + scale);
      rings.forEach(ring -> assertTrue(ring.stream().allMatch(view.screen().grown(5)::contains)));
    }
  }

  @Test
  void detailGrowsWithTheZoomAndBringsStates() {
    Location missouri = new Location(-92.5, 38.5);
    Projection projection = Projection.around(List.of(missouri));
    Viewport near = new Viewport(projection.project(missouri), 80, 800, 600);
    Point middle = near.screen().centre();
    assertEquals(Detail.NORTH_AMERICA, Detail.suiting(projection, near));
    assertEquals(Detail.WORLD, Detail.suiting(projection, near.scaled(12, middle)));
    assertEquals(Detail.OVERVIEW, Detail.suiting(projection, near.scaled(2, middle)));
    assertFalse(Atlas.of(Detail.NORTH_AMERICA).stateBorders(projection, near).isEmpty());
    assertEquals(List.of(), Atlas.of(Detail.NORTH_AMERICA).countryBorders(projection, near));
  }

  private static boolean encloses(List<List<Point>> rings, Point point) {
    boolean inside = false;
    for (List<Point> ring : rings) {
      for (int i = 0; i < ring.size(); i++) {
        Point from = ring.get(i);
        Point to = ring.get((i + 1) % ring.size());
        if ((from.y() > point.y()) != (to.y() > point.y())) {
          inside ^= from.towards(to, (point.y() - from.y()) / (to.y() - from.y())).x() > point.x();
        }
      }
    }
    return inside;
  }
}
