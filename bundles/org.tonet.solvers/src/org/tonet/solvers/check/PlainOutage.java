package org.tonet.solvers.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.tonet.solvers.Demand;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;

/** What a failure leaves, computed in the plainest way and sharing nothing with the solvers. */
public final class PlainOutage {
  private PlainOutage() {}

  /** The weight of the pairs that stay in reach. */
  public static long value(Network network, Collection<Integer> failed, PairWeights weights) {
    Graph<Integer, DefaultWeightedEdge> graph = survivors(network, Set.copyOf(failed));
    Map<Integer, List<Demand>> demands =
        weights.demands().stream().collect(Collectors.groupingBy(Demand::from));
    Map<Integer, Set<Integer>> componentOf = new HashMap<>();
    for (Set<Integer> component : new ConnectivityInspector<>(graph).connectedSets()) {
      component.forEach(node -> componentOf.put(node, component));
    }
    long twice =
        componentOf.entrySet().parallelStream()
            .mapToLong(
                entry -> {
                  int node = entry.getKey();
                  Set<Integer> near =
                      network.hasReach() ? inReach(network, graph, node) : entry.getValue();
                  return weights.base() * (near.size() - 1)
                      + 2 * served(demands.getOrDefault(node, List.of()), near);
                })
            .sum();
    return twice / 2;
  }

  /** Whether all pairs of surviving nodes stay in reach. */
  public static boolean isTransparent(Network network, Collection<Integer> failed) {
    long alive = (long) network.nodeCount() - failed.size();
    return value(network, failed, PairWeights.COUNT) == alive * (alive - 1) / 2;
  }

  private static long served(List<Demand> demands, Set<Integer> near) {
    return demands.stream().filter(d -> near.contains(d.to())).mapToLong(Demand::weight).sum();
  }

  // A path has one intermediate node fewer than it has links, and each link carries one delta.
  private static Set<Integer> inReach(
      Network network, Graph<Integer, DefaultWeightedEdge> graph, int source) {
    Set<Integer> near = new HashSet<>();
    double radius = (double) (network.reach() + network.delta());
    new ClosestFirstIterator<>(graph, source, radius).forEachRemaining(near::add);
    return near;
  }

  private static Graph<Integer, DefaultWeightedEdge> survivors(
      Network network, Set<Integer> failed) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    for (int node = 0; node < network.nodeCount(); node++) {
      if (!failed.contains(node)) {
        graph.addVertex(node);
      }
    }
    for (Link link : network.links()) {
      if (!failed.contains(link.from()) && !failed.contains(link.to())) {
        DefaultWeightedEdge edge = graph.addEdge(link.from(), link.to());
        CheckFailure.unless(edge != null, "a node pair is linked twice");
        graph.setEdgeWeight(edge, (double) (link.length() + network.delta()));
      }
    }
    return graph;
  }
}
