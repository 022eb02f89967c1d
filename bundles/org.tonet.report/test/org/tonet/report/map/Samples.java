package org.tonet.report.map;

import java.math.BigDecimal;
import java.util.Random;
import org.tonet.model.EastWest;
import org.tonet.model.GeoPosition;
import org.tonet.model.Link;
import org.tonet.model.Network;
import org.tonet.model.Node;
import org.tonet.model.NodePair;
import org.tonet.model.NorthSouth;
import org.tonet.model.PlanarPosition;
import org.tonet.model.TonetFactory;
import org.tonet.model.query.FlatNetwork;
import org.tonet.model.query.Quantities;

/** Builds networks for the tests of maps. */
public final class Samples {
  private static final TonetFactory FACTORY = TonetFactory.eINSTANCE;

  public final Network network = FACTORY.createNetwork();

  public Samples() {
    network.setName("Sample");
  }

  /** A random tree over Europe, in which about the given share of nodes has a position. */
  public static Samples random(long seed, int nodes, double placed) {
    Random random = new Random(seed);
    Samples sample = new Samples();
    for (int i = 0; i < nodes; i++) {
      String name = "Site" + "W".repeat(i % 7) + i;
      if (random.nextDouble() < placed) {
        sample.at(name, 42 + 12 * random.nextDouble(), 20 * random.nextDouble());
      } else {
        sample.node(name);
      }
      if (i > 0 && i % 17 != 0) {
        sample.link(name, sample.network.getNodes().get(random.nextInt(i)).getName());
      }
    }
    return sample;
  }

  public Samples node(String name) {
    Node node = FACTORY.createNode();
    node.setName(name);
    network.getNodes().add(node);
    return this;
  }

  public Samples at(String name, double north, double east) {
    GeoPosition position = FACTORY.createGeoPosition();
    position.setLatitude(BigDecimal.valueOf(Math.abs(north)));
    position.setNorthSouth(north < 0 ? NorthSouth.SOUTH : NorthSouth.NORTH);
    position.setLongitude(BigDecimal.valueOf(Math.abs(east)));
    position.setEastWest(east < 0 ? EastWest.WEST : EastWest.EAST);
    node(name).named(name).setPosition(position);
    return this;
  }

  public Samples planar(String name, double x, double y) {
    PlanarPosition position = FACTORY.createPlanarPosition();
    position.setX(Quantities.ofKilometres(BigDecimal.valueOf(x)));
    position.setY(Quantities.ofKilometres(BigDecimal.valueOf(y)));
    node(name).named(name).setPosition(position);
    return this;
  }

  /** Links each node to the next. */
  public Samples link(String... path) {
    for (int i = 1; i < path.length; i++) {
      Link link = FACTORY.createLink();
      network.getLinks().add(join(link, path[i - 1], path[i]));
    }
    return this;
  }

  public Samples candidate(String from, String to) {
    network.getCandidates().add(join(FACTORY.createCandidate(), from, to));
    return this;
  }

  public Samples forbid(String from, String to) {
    network.getForbiddenLinks().add(join(FACTORY.createForbiddenLink(), from, to));
    return this;
  }

  public Node named(String name) {
    return FlatNetwork.of(network).node(name).orElseThrow();
  }

  public NetworkMap map() {
    return NetworkMap.of(network);
  }

  private <T extends NodePair> T join(T pair, String from, String to) {
    pair.setFrom(named(from));
    pair.setTo(named(to));
    return pair;
  }
}
