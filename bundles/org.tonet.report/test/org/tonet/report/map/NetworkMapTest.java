package org.tonet.report.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tonet.model.PrecisionSetting;
import org.tonet.model.TonetFactory;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Quantities;
import org.tonet.report.map.geometry.Box;
import org.tonet.report.map.geometry.Point;

class NetworkMapTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.03, 0.5, 0.9})
  void automaticNodesKeepApartAndRepeat(double placed) {
    for (int seed = 0; seed < 4; seed++) {
      NetworkMap map = Samples.random(seed, 60, placed).map();
      assertEquals(
          List.copyOf(map.sites()), List.copyOf(Samples.random(seed, 60, placed).map().sites()));
      for (Site site : map.sites()) {
        site.location().ifPresent(at -> assertEquals(map.projection().project(at), site.point()));
        for (Site other : map.sites()) {
          if (site.isAutomatic() && !site.equals(other)) {
            assertTrue(site.point().distance(other.point()) > 0.25 * map.spacing(), site.name());
          }
        }
      }
    }
  }

  @Test
  void aRingWithoutPositionsIsDrawnRound() {
    Samples ring = new Samples();
    for (int i = 0; i < 16; i++) {
      ring.node("N" + i);
    }
    for (int i = 0; i < 16; i++) {
      ring.link("N" + i, "N" + (i + 1) % 16);
    }
    NetworkMap map = ring.map();
    assertTrue(map.isSchematic());
    Box extent = map.extent().orElseThrow();
    for (Site site : map.sites()) {
      assertEquals(1, site.point().distance(extent.centre()) / (extent.width() / 2), 0.1);
    }
  }

  @Test
  void aNodeWithoutPositionLiesBetweenItsNeighbours() {
    NetworkMap map =
        new Samples().planar("A", 0, 0).planar("B", 100, 40).node("X").link("A", "X", "B").map();
    assertEquals(0, map.point("X").distance(new Point(50, -20)), 1e-6);
    assertTrue(map.site("X").orElseThrow().isAutomatic());
    assertFalse(map.isSchematic());
  }

  @Test
  void aLaterVersionLeavesAutomaticNodesWhereTheyWere() {
    Samples sample = Samples.random(1, 12, 0);
    NetworkMap before = sample.map();
    NetworkMap grown = before.updated(sample.node("New").link("New", "Site0").network);
    before.sites().forEach(site -> assertEquals(site.point(), grown.point(site.name())));

    sample.named("Site0").setName("Renamed");
    assertEquals(before.point("Site0"), grown.updated(sample.network).point("Renamed"));
  }

  @Test
  void aLaterVersionKeepsTheProjectionUntilANodeNeedsAnother() {
    Samples sample = new Samples().at("A", 50, 6).at("B", 52, 13);
    NetworkMap before = sample.map();
    assertEquals(before.projection(), before.updated(sample.at("C", 40, -74).network).projection());
    NetworkMap arctic = before.updated(sample.at("Pole", 90, 0).network);
    assertTrue(
        arctic.projection().suits(arctic.site("Pole").orElseThrow().location().orElseThrow()));
  }

  @Test
  void anInvalidNetworkStillHasAMap() {
    Samples sample =
        new Samples()
            .at("A", 50, 6)
            .at("B", 51, 7)
            .at("Far", 500, 6)
            .planar("Flat", 1, 1)
            .node("A");
    PrecisionSetting zero = TonetFactory.eINSTANCE.createPrecisionSetting();
    zero.setValue(Quantities.ofKilometres(BigDecimal.ZERO));
    sample.network.getSettings().add(zero);
    NetworkMap map = sample.link("A", "A", "B").map();
    assertEquals(
        List.of(false, false, true, true), map.sites().stream().map(Site::isAutomatic).toList());
    assertEquals(List.of(Optional.empty()), map.lines().stream().map(Line::km).toList());
  }

  @Test
  void elementsFindTheirWayBackToTheModel() {
    Samples sample =
        new Samples()
            .at("A", 1, 1)
            .node("B")
            .node("C")
            .link("B", "A")
            .candidate("A", "C")
            .forbid("C", "B");
    FlatNetwork flat = FlatNetwork.of(sample.network);
    sample
        .network
        .eContents()
        .forEach(
            part -> assertEquals(Optional.of(part), MapElement.of(part).orElseThrow().find(flat)));
    assertEquals(
        Optional.of(new MapElement.NodeElement("A")),
        MapElement.of(sample.named("A").getPosition()));
  }
}
