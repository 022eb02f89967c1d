package org.tonet.solvers.critical;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.tonet.solvers.Demand;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.Components;
import org.tonet.solvers.graph.Demands;
import org.tonet.solvers.graph.ShortestPaths;

/**
 * Finds what given failures leave of one network: by its components without a reach, and by one
 * shortest-path search per node with one. For one thread.
 */
public final class OutageEvaluator {
  private final Adjacency graph;
  private final boolean hasReach;
  private final PairWeights weights;
  private final Demands demands;
  private final Components components;
  private final ShortestPaths paths;
  private long pairs;
  private long work;

  public OutageEvaluator(Network network, PairWeights weights) {
    this.weights = weights;
    graph = new Adjacency(network);
    hasReach = network.hasReach();
    demands = new Demands(network.nodeCount(), weights);
    components = new Components(graph);
    paths = new ShortestPaths(graph);
  }

  /** The weight of the pairs that stay in reach. */
  public long value(Collection<Integer> failedNodes) {
    return value(flags(failedNodes));
  }

  /** The weight of the pairs that stay in reach when the flagged nodes fail. */
  public long value(boolean[] failed) {
    long served = hasReach ? servedInReach(failed) : servedInComponents(failed);
    return weights.base() * pairs + served;
  }

  /** The work of the latest evaluation, in the units of an effort. */
  public long work() {
    return work;
  }

  public Outage describe(Collection<Integer> failedNodes) {
    boolean[] failed = flags(failedNodes);
    long value = value(failed);
    components.find(failed);
    List<List<Integer>> members = new ArrayList<>();
    for (int i = 0; i < components.count(); i++) {
      members.add(new ArrayList<>());
    }
    for (int node = 0; node < failed.length; node++) {
      if (!failed[node]) {
        members.get(components.labelOf(node)).add(node);
      }
    }
    members.sort(Comparator.comparingInt(nodes -> -nodes.size()));
    return new Outage(pairs, value, members);
  }

  private long servedInComponents(boolean[] failed) {
    components.find(failed);
    pairs = 0;
    for (int i = 0; i < components.count(); i++) {
      pairs += PairWeights.COUNT.baseOf(components.size(i));
    }
    long served = 0;
    for (Demand demand : weights.demands()) {
      if (!failed[demand.from()]
          && components.labelOf(demand.from()) == components.labelOf(demand.to())) {
        served += demand.weight();
      }
    }
    work = 4L * (graph.nodeCount() + graph.linkCount() + weights.demands().size());
    return served;
  }

  private long servedInReach(boolean[] failed) {
    long ends = 0;
    long served = 0;
    for (int source = 0; source < failed.length; source++) {
      if (!failed[source]) {
        ends += paths.search(source, failed) - 1;
        served += servedFrom(source);
      }
    }
    // Each pair was seen from both of its ends.
    pairs = ends / 2;
    work = (ends + failed.length) * (20 + 4L * graph.linkCount() / Math.max(1, failed.length));
    return served / 2;
  }

  private long servedFrom(int source) {
    int[] partners = demands.partners(source);
    long served = 0;
    for (int i = 0; i < partners.length; i++) {
      if (paths.distance(partners[i]) != ShortestPaths.FAR) {
        served += demands.weights(source)[i];
      }
    }
    return served;
  }

  private boolean[] flags(Collection<Integer> nodes) {
    boolean[] flags = new boolean[graph.nodeCount()];
    nodes.forEach(node -> flags[node] = true);
    return flags;
  }
}
