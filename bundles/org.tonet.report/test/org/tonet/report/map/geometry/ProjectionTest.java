package org.tonet.report.map.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProjectionTest {
  private static final List<Projection> GLOBES =
      List.of(
          new Cylindrical(10, true),
          new Cylindrical(-170, false),
          new Polar(40, true),
          new Polar(-120, false));

  @Test
  void locatingUndoesProjecting() {
    Random random = new Random(1);
    for (Projection projection : GLOBES) {
      for (int i = 0; i < 200; i++) {
        Location place = new Location(random.nextDouble(-180, 180), random.nextDouble(-75, 75));
        Location back = projection.locate(projection.project(place));
        assertEquals(place.east(), back.east(), 1e-8);
        assertEquals(place.north(), back.north(), 1e-8);
      }
    }
  }

  @Test
  void northIsUpEastIsRightAndTheScaleIsTrue() {
    double[] meridians = {10, -170, 40, -120};
    for (int i = 0; i < meridians.length; i++) {
      Projection projection = GLOBES.get(i);
      Point here = projection.project(new Location(meridians[i], 60));
      Point east = projection.project(new Location(meridians[i] + 0.01, 60));
      assertTrue(east.x() > here.x());
      assertTrue(projection.project(new Location(meridians[i], 61)).y() < here.y());
      assertEquals(0.556, here.distance(east) * projection.kilometresPerUnit(here), 0.001);
    }
  }

  @Test
  void aNetworkAcrossTheAntimeridianStaysTogether() {
    Location suva = new Location(178.4, -18.1);
    Location apia = new Location(-171.8, -13.8);
    Projection projection = Projection.around(List.of(suva, apia));
    assertEquals(9.8, projection.project(apia).x() - projection.project(suva).x(), 1e-9);
  }

  @Test
  void aLinkTakesTheShortWayRoundTheWorld() {
    List<Segment> route = new Cylindrical(0, false).route(new Point(170, 0), new Point(-150, 40));
    assertEquals(
        List.of(
            new Segment(new Point(170, 0), new Point(180, 10)),
            new Segment(new Point(-180, 10), new Point(-150, 40))),
        route);
  }

  @Test
  void nodesNearAPoleAreSeenFromAboveIt() {
    Location one = new Location(0, -89);
    Location opposite = new Location(180, -89);
    Projection polar = assertInstanceOf(Polar.class, Projection.around(List.of(one, opposite)));
    assertEquals(2, polar.project(one).distance(polar.project(opposite)), 0.001);
    assertEquals(new Cylindrical(0, false), Projection.around(List.of(one, new Location(0, 90))));
  }

  @Test
  void pointsBeyondTheMapGiveValidLocations() {
    for (Projection projection : GLOBES) {
      Location place = projection.locate(new Point(12_345, -67_890));
      assertTrue(Math.abs(place.east()) <= 180 && Math.abs(place.north()) <= 90);
    }
  }

  @Test
  void zoomingKeepsThePointUnderThePointer() {
    Viewport view = new Viewport(new Point(3, 4), 20, 800, 600);
    Point pixel = new Point(100, 450);
    assertEquals(0, view.toMap(pixel).distance(view.scaled(77, pixel).toMap(pixel)), 1e-12);
  }

  @Test
  void segmentsAreClippedToABox() {
    Box box = new Box(0, 0, 10, 10);
    assertEquals(
        Optional.of(new Segment(new Point(0, 5), new Point(10, 5))),
        new Segment(new Point(-10, 5), new Point(30, 5)).within(box));
    assertEquals(Optional.empty(), new Segment(new Point(-5, 2), new Point(2, -5)).within(box));
  }
}
