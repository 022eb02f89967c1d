package org.tonet.solvers;

import java.util.Set;

/**
 * The disaster to plan for: the {@code failures} nodes, none of them protected, whose loss leaves
 * the least weight in reach. That weight is the value of a network.
 */
public record Threat(int failures, Set<Integer> protectedNodes, PairWeights weights) {
  public Threat {
    protectedNodes = Set.copyOf(protectedNodes);
    if (failures < 0) {
      throw new IllegalArgumentException("Negative number of failures " + failures);
    }
  }

  /** Any nodes may fail, and every pair counts once. */
  public static Threat of(int failures) {
    return new Threat(failures, Set.of(), PairWeights.COUNT);
  }

  /** Throws unless the network has the nodes that this threat speaks of. */
  public void requireFits(Network network) {
    int nodes = network.nodeCount();
    if (protectedNodes.stream().anyMatch(node -> node < 0 || node >= nodes)
        || weights.demands().stream().anyMatch(demand -> demand.to() >= nodes)) {
      throw new IllegalArgumentException(
          "A protected node or demand lies outside " + nodes + " nodes");
    }
    int exposed = nodes - protectedNodes.size();
    if (failures > exposed) {
      throw new IllegalArgumentException(
          failures + " failures among " + exposed + " unprotected nodes");
    }
  }
}
