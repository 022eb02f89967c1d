package org.tonet.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.GraphMeasurer;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.Threat;
import org.tonet.solvers.topology.TopologyProblem;

/**
 * A synthetic backbone: the Gabriel graph of seeded random sites, one per 10,000 km². Like real
 * backbones it is planar and connected, with a mean degree below four. Lengths are in km.
 */
final class Backbone {
  private static final long DELTA = 60;
  private static final double SPACING = 100;
  // As shares of the optical diameter.
  private static final double BINDING_REACH = 0.8;
  private static final double TRANSPARENT_REACH = 1.1;

  private final int nodeCount;
  private final List<Link> links = new ArrayList<>();
  private final List<Link> otherPairs = new ArrayList<>();

  Backbone(int nodeCount) {
    this.nodeCount = nodeCount;
    Random random = new Random(nodeCount);
    double side = SPACING * Math.sqrt(nodeCount);
    double[] x =
        IntStream.range(0, nodeCount).mapToDouble(i -> side * random.nextDouble()).toArray();
    double[] y =
        IntStream.range(0, nodeCount).mapToDouble(i -> side * random.nextDouble()).toArray();
    for (int a = 0; a < nodeCount; a++) {
      for (int b = a + 1; b < nodeCount; b++) {
        Link link = new Link(a, b, Math.round(Math.hypot(x[a] - x[b], y[a] - y[b])));
        (hasEmptyDisc(a, b, x, y) ? links : otherPairs).add(link);
      }
    }
  }

  // A site lies inside the disc on a and b when it sees them at an obtuse angle.
  private static boolean hasEmptyDisc(int a, int b, double[] x, double[] y) {
    return IntStream.range(0, x.length)
        .noneMatch(k -> (x[a] - x[k]) * (x[b] - x[k]) + (y[a] - y[k]) * (y[b] - y[k]) < 0);
  }

  Network withoutReach() {
    return new Network(nodeCount, links, Network.UNLIMITED, 0);
  }

  /** With a reach that the farthest pairs exceed even before a failure. */
  Network withBindingReach() {
    return withReach(BINDING_REACH);
  }

  private Network withReach(double share) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (Link link : links) {
      Graphs.addEdgeWithVertices(graph, link.from(), link.to(), (double) (link.length() + DELTA));
    }
    double diameter = new GraphMeasurer<>(graph).getDiameter() - DELTA;
    return new Network(nodeCount, links, Math.round(share * diameter), DELTA);
  }

  /** Transparent until detours arise, with a tenth more fibre, and any pair as a candidate. */
  TopologyProblem upgrade(int failures) {
    Network network = withReach(TRANSPARENT_REACH);
    return new TopologyProblem(
        TopologyProblem.Task.UPGRADE,
        network,
        Threat.of(failures),
        otherPairs.stream().filter(link -> link.length() <= network.reach()).toList(),
        Link.totalLength(links) / 10,
        TopologyProblem.ANY_DEGREE);
  }
}
