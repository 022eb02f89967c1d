package org.tonet.solvers.critical;

import java.util.List;

/**
 * What is left of a network after given nodes fail.
 *
 * @param pairs the node pairs still in reach
 * @param value their weight
 * @param components the connected sets of surviving nodes, the largest first, each ascending. A
 *     link longer than the reach connects nothing
 */
public record Outage(long pairs, long value, List<List<Integer>> components) {
  public Outage {
    components = components.stream().map(List::copyOf).toList();
  }

  /** The pairs that a path still joins, but none short enough. */
  public long pairsLostToReach() {
    return components.stream().mapToLong(c -> (long) c.size() * (c.size() - 1) / 2).sum() - pairs;
  }
}
