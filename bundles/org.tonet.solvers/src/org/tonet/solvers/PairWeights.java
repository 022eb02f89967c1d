package org.tonet.solvers;

import java.util.List;

/**
 * What each node pair is worth while it stays in reach: {@code base}, plus the weights of its
 * demands. The sum over all pairs must stay below {@link #MAX_TOTAL}.
 */
public record PairWeights(long base, List<Demand> demands) {
  /** Every pair counts once. */
  public static final PairWeights COUNT = new PairWeights(1, List.of());

  /** Totals up to this are exact in the doubles of a MILP solver. */
  public static final long MAX_TOTAL = 1L << 52;

  public PairWeights {
    demands = List.copyOf(demands);
    if (base < 0) {
      throw new IllegalArgumentException("Negative base weight " + base);
    }
  }

  /** Whether all pairs are worth the same, so that only the sizes of components matter. */
  public boolean isUniform() {
    return demands.isEmpty();
  }

  /** The worth of all pairs of so many nodes, before demands. */
  public long baseOf(long nodes) {
    return base * (nodes * (nodes - 1) / 2);
  }

  /** The worth of all pairs of a network of so many nodes. */
  public long total(int nodeCount) {
    return baseOf(nodeCount) + demands.stream().mapToLong(Demand::weight).sum();
  }
}
