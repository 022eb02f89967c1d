package org.tonet.model.query;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonet.model.Candidate;
import org.tonet.model.DetourSetting;
import org.tonet.model.GeoPosition;
import org.tonet.model.Length;
import org.tonet.model.LengthSetting;
import org.tonet.model.Link;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.Percentage;
import org.tonet.model.PlanarPosition;
import org.tonet.model.Position;
import org.tonet.model.TonetFactory;

class FlatNetworkTest {
  private static final TonetFactory FACTORY = TonetFactory.eINSTANCE;

  private final Network network = FACTORY.createNetwork();

  @ParameterizedTest
  @CsvSource({
    "0, 0, 0, 90, 10007543",
    "0, 0, 0, 180, 20015087",
    "90, 0, 90, 77, 0",
    "10, 5, 11, 5, 111195"
  })
  void measuresGreatCircles(
      String latitude, String longitude, String toLatitude, String toLongitude, long metres) {
    Node from = node(geographic(latitude, longitude));
    Node to = node(geographic(toLatitude, toLongitude));
    assertEquals(OptionalLong.of(metres), FlatNetwork.of(network).length(from, to));
  }

  @Test
  void roundsHalvesUpAfterTheDetour() {
    set(network, FACTORY.createPrecisionSetting(), "1");
    DetourSetting detour = FACTORY.createDetourSetting();
    detour.setFactor(new BigDecimal("1.15"));
    network.getSettings().add(detour);
    // In floating point, 50 times 1.15 falls just short of 57.5.
    Node from = node(planar("0", "0"));
    Node to = node(planar("30", "40"));
    assertEquals(OptionalLong.of(58), FlatNetwork.of(network).length(from, to));
  }

  @Test
  void prefersTheLinkThenTheCandidateThenTheDistance() {
    Node from = node(planar("0", "0"));
    Node to = node(planar("3", "4"));
    Link link = join(FACTORY.createLink(), from, to);
    network.getLinks().add(link);
    assertEquals(5000, FlatNetwork.of(network).length(link));

    Candidate candidate = join(FACTORY.createCandidate(), to, from);
    candidate.setLength(km("6"));
    network.getCandidates().add(candidate);
    assertEquals(6000, FlatNetwork.of(network).length(link));

    link.setLength(km("7"));
    assertEquals(OptionalLong.of(7000), FlatNetwork.of(network).length(to, from));
  }

  @Test
  void knowsNoLengthWithoutAPosition() {
    Node placed = node(planar("0", "0"));
    Node unplaced = node(null);
    assertEquals(OptionalLong.empty(), FlatNetwork.of(network).length(placed, unplaced));
  }

  @Test
  void roundsABudgetDownAndTheReachToTheNearest() {
    set(network, FACTORY.createPrecisionSetting(), "10");
    set(network, FACTORY.createReachSetting(), "1995");
    network
        .getLinks()
        .add(join(FACTORY.createLink(), node(planar("0", "0")), node(planar("990", "0"))));
    Percentage share = FACTORY.createPercentage();
    share.setAmount(BigDecimal.TEN);
    FlatNetwork flat = FlatNetwork.of(network);
    assertEquals(9, flat.budget(share));
    assertEquals(1, flat.budget(km("19.999")));
    assertEquals(OptionalLong.of(200), flat.reach());
    assertEquals("2000", flat.kilometres(200).toString());
  }

  @Test
  void theNearestSettingWinsAndACycleEnds() {
    Network middle = FACTORY.createNetwork();
    Network top = FACTORY.createNetwork();
    network.setBase(middle);
    middle.setBase(top);
    top.setBase(network);
    set(top, FACTORY.createReachSetting(), "1");
    set(top, FACTORY.createDeltaSetting(), "2");
    set(middle, FACTORY.createReachSetting(), "3");
    assertEquals(List.of(top, middle, network), Networks.lineage(network));
    assertEquals(OptionalLong.of(3000), FlatNetwork.of(network).reach());
    assertEquals(2000, FlatNetwork.of(network).delta());
  }

  private Node node(Position position) {
    Node node = FACTORY.createNode();
    node.setName("N" + network.getNodes().size());
    node.setPosition(position);
    network.getNodes().add(node);
    return node;
  }

  private static Position planar(String x, String y) {
    PlanarPosition position = FACTORY.createPlanarPosition();
    position.setX(km(x));
    position.setY(km(y));
    return position;
  }

  private static Position geographic(String latitude, String longitude) {
    GeoPosition position = FACTORY.createGeoPosition();
    position.setLatitude(new BigDecimal(latitude));
    position.setLongitude(new BigDecimal(longitude));
    return position;
  }

  private static <T extends NodePair> T join(T pair, Node from, Node to) {
    pair.setFrom(from);
    pair.setTo(to);
    return pair;
  }

  private static void set(Network owner, LengthSetting setting, String kilometres) {
    setting.setValue(km(kilometres));
    owner.getSettings().add(setting);
  }

  private static Length km(String amount) {
    return Quantities.ofKilometres(new BigDecimal(amount));
  }
}
