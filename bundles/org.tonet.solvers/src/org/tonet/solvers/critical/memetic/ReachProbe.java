package org.tonet.solvers.critical.memetic;

import org.tonet.solvers.graph.ShortestPaths;

/** Weighs what single sources have in reach, and charges for it. For one thread. */
final class ReachProbe {
  private final Instance instance;
  private final ShortestPaths paths;
  private final Meter meter;
  private final long nodeWork;
  private int reached;

  ReachProbe(Instance instance, Meter meter) {
    this.instance = instance;
    this.meter = meter;
    paths = new ShortestPaths(instance.graph());
    int nodes = Math.max(1, instance.nodeCount());
    int heapDepth = Integer.SIZE - Integer.numberOfLeadingZeros(nodes);
    nodeWork = 4L * heapDepth + 10L * instance.graph().linkCount() / nodes;
  }

  /** The weight of the source's pairs that are in reach, taking the source itself as alive. */
  long served(int source, boolean[] failed) {
    reached = paths.search(source, failed);
    int[] partners = instance.demands().partners(source);
    long[] weights = instance.demands().weights(source);
    long served = instance.weights().base() * (reached - 1);
    for (int i = 0; i < partners.length; i++) {
      served += paths.distance(partners[i]) == ShortestPaths.FAR ? 0 : weights[i];
    }
    meter.spend(nodeWork * reached + 2L * partners.length);
    return served;
  }

  /** How many nodes the latest source reaches, itself included. */
  int reached() {
    return reached;
  }

  /** The latest source's shortest paths. */
  ShortestPaths paths() {
    return paths;
  }
}
