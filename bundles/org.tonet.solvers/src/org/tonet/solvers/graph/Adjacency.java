package org.tonet.solvers.graph;

import org.tonet.solvers.Link;
import org.tonet.solvers.Network;

/**
 * A network's neighbour lists, as the fast code reads them. Links longer than the reach are left
 * out. Delta is added to every link and once to the reach, so a path is in reach when its {@link
 * #steps} sum to at most {@link #limit}. The arrays are shared: do not write to them.
 */
public final class Adjacency {
  private final int[][] neighbours;
  private final int[][] steps;
  private final int limit;
  private final int linkCount;

  public Adjacency(Network network) {
    int[] degree = new int[network.nodeCount()];
    int usable = 0;
    for (Link link : network.links()) {
      if (link.length() <= network.reach()) {
        degree[link.from()]++;
        degree[link.to()]++;
        usable++;
      }
    }
    linkCount = usable;
    limit = limitOf(network);
    neighbours = new int[degree.length][];
    steps = new int[degree.length][];
    for (int node = 0; node < degree.length; node++) {
      neighbours[node] = new int[degree[node]];
      steps[node] = new int[degree[node]];
    }
    for (Link link : network.links()) {
      if (link.length() <= network.reach()) {
        int step = stepOf(network, link);
        put(link.from(), --degree[link.from()], link.to(), step);
        put(link.to(), --degree[link.to()], link.from(), step);
      }
    }
  }

  /** The greatest sum of steps that is in reach. Without a reach, it and all steps are 0. */
  public static int limitOf(Network network) {
    return network.hasReach() ? (int) (network.reach() + network.delta()) : 0;
  }

  /** What a link no longer than the reach adds to a path. */
  public static int stepOf(Network network, Link link) {
    return network.hasReach() ? (int) (link.length() + network.delta()) : 0;
  }

  private void put(int node, int slot, int neighbour, int step) {
    neighbours[node][slot] = neighbour;
    steps[node][slot] = step;
  }

  public int nodeCount() {
    return neighbours.length;
  }

  public int linkCount() {
    return linkCount;
  }

  public int[] neighbours(int node) {
    return neighbours[node];
  }

  /** Parallel to {@link #neighbours}. */
  public int[] steps(int node) {
    return steps[node];
  }

  public int limit() {
    return limit;
  }
}
